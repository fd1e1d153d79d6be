<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.meniscus</groupId>
  <artifactId>meniscus</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Outside target/, so that a clean build does not lint unchanged files again. -->
    <lint.cache>${maven.multiModuleProjectDirectory}/.mvn/lint</lint.cache>
  </properties>

  <modules>
    <module>releng/parent</module>
    <module>bundles</module>
    <module>features</module>
    <module>product</module>
    <module>releng/acceptance</module>
    <module>releng/unit-tests</module>
  </modules>

  <!-- The linters run once, here, over every module. This is no module's parent, so none waits for them. -->
  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <upToDateChecking><enabled>true</enabled><indexFile>${lint.cache}/spotless</indexFile></upToDateChecking>
          <java>
            <includes><include>**/*.java</include></includes>
            <excludes><exclude>**/target/**</exclude></excludes>
            <palantirJavaFormat><version>2.103.0</version></palantirJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution><goals><goal>check</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>releng/checkstyle.xml</configLocation>
          <cacheFile>${lint.cache}/checkstyle</cacheFile>
          <sourceDirectories>
            <directory>bundles</directory>
            <directory>releng</directory>
          </sourceDirectories>
          <excludes>**/target/**</excludes>
        </configuration>
        <executions>
          <execution><goals><goal>check</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
