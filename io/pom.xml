<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dasddp</groupId>
    <artifactId>dasddp-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>dasddp-io</artifactId>
  <description>The file handling that dasddp's modules share</description>

  <dependencies>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-api</artifactId>
    </dependency>
  </dependencies>
</project>
