<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sepnmf</groupId>
    <artifactId>nmf-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>backend-ortools</artifactId>
  <description>The linear models on GLOP, CLP or PDLP, through Google OR-Tools.</description>

  <dependencies>
    <dependency>
      <groupId>org.sepnmf</groupId>
      <artifactId>nmf-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>org.sepnmf</groupId>
      <artifactId>nmf-tck</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
