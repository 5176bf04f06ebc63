<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sepnmf</groupId>
    <artifactId>nmf-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nmf-core</artifactId>
  <description>Formulates, certifies and selects: the engine.</description>

  <properties>
    <argLine>${vector} -Xmx1g</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sepnmf</groupId>
      <artifactId>nmf-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sepnmf</groupId>
      <artifactId>nmf-linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
