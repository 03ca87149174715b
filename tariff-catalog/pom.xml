<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ryokin</groupId>
    <artifactId>ryokin</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>tariff-catalog</artifactId>
  <description>Plan versions and price series as data, their schema, and their loader</description>

  <dependencies>
    <dependency>
      <groupId>org.ryokin</groupId>
      <artifactId>application</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>${json-schema-validator.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
