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

  <artifactId>dasddp-cli</artifactId>
  <description>The command line and the distribution</description>

  <dependencies>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-problems-interdiction</artifactId>
    </dependency>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-plugins</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-solver-highs</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-solver-scip</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.dasddp</groupId>
      <artifactId>dasddp-solver-cplex</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
