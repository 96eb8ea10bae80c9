<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.pacvar</groupId>
    <artifactId>pacvar-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pacvar-nodeset</artifactId>
  <description>The OPC UA types, built from the field tables</description>

  <dependencies>
    <dependency>
      <groupId>io.pacvar</groupId>
      <artifactId>pacvar-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-stack-core</artifactId>
      <version>${milo.version}</version>
    </dependency>
  </dependencies>
</project>
