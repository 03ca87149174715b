<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ryokin</groupId>
    <artifactId>ryokin</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>adapters-csv</artifactId>
  <description>Data files, in and out</description>

  <dependencies>
    <dependency>
      <groupId>org.ryokin</groupId>
      <artifactId>application</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>${fastcsv.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>${fastexcel.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>${aalto.version}</version>
    </dependency>
    <!-- Only so that the deprecated org.ryokin.csv.statement finds a printer. No code here can see it. -->
    <dependency>
      <groupId>org.ryokin</groupId>
      <artifactId>adapters-documents</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.ryokin</groupId>
      <artifactId>tariff-catalog</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
