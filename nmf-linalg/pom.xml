<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sepnmf</groupId>
    <artifactId>nmf-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nmf-linalg</artifactId>
  <description>Dense kernels and projections, on the Vector API where it is present.</description>

  <properties>
    <argLine>${vector} -Xmx1g</argLine>
    <!-- javac always warns of an incubator module, and Java 17 has no way to silence that. -->
    <lint.failOnWarning>false</lint.failOnWarning>
    <!-- This module has no API to document. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- Not in module-info: every module that requires this one would get javac's warning too. -->
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=org.sepnmf.linalg=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
