<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ryokin</groupId>
    <artifactId>ryokin</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>domain</artifactId>
  <description>Tariffs, contracts, usage, prices and the rating function, on the JDK alone</description>
</project>
