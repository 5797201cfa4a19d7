<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>distribution</id>
  <baseDirectory>dasddp-${project.version}</baseDirectory>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>io.dasddp:dasddp-plugins</exclude>
        <exclude>io.dasddp:dasddp-solver-*</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <includes>
        <include>io.dasddp:dasddp-plugins</include>
        <include>io.dasddp:dasddp-solver-*</include>
      </includes>
    </dependencySet>
  </dependencySets>

  <fileSets>
    <fileSet>
      <directory>src/main/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/completion</directory>
      <outputDirectory>completion</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>THIRD-PARTY.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../runner-spark/src/main/dist</directory>
      <outputDirectory>spark</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </fileSet>
    <fileSet>
      <!-- What spark/fetch needs to fetch Spark and compile the runner. -->
      <directory>${project.basedir}/..</directory>
      <outputDirectory>spark</outputDirectory>
      <includes>
        <include>pom.xml</include>
        <include>runner-spark/pom.xml</include>
        <include>runner-spark/src/main/java/**</include>
        <include>runner-spark/src/main/resources/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
