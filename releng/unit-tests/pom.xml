<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.meniscus</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../parent</relativePath>
  </parent>
  <artifactId>org.meniscus.unit-tests</artifactId>
  <packaging>pom</packaging>
  <name>Unit tests of all bundles</name>
  <description>
    Compiles every bundle's test/ folder against the product's jars, and runs them all in one JVM, without OSGi.
    A JVM for each bundle would spend most of its time on loading and compiling the same classes again.
  </description>

  <properties>
    <maven.test.skip>false</maven.test.skip>
  </properties>

  <dependencies>
    <!-- Only so that the product is built first. -->
    <dependency>
      <groupId>org.meniscus</groupId>
      <artifactId>org.meniscus.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <!-- The product does not ship the annotations that only the compiler needs. -->
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.4.100</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Ant can name folders and jars by a pattern, so a new bundle needs no line here. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>ecj</artifactId>
            <version>3.41.0</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>compile-tests</id>
            <phase>test-compile</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <path id="tests"><dirset dir="../../bundles" includes="*/test"/></path>
                <path id="jars"><fileset dir="../../product/target/repository/plugins" includes="*.jar"/></path>
                <delete dir="${project.build.testOutputDirectory}"/>
                <mkdir dir="${project.build.testOutputDirectory}"/>
                <javac compiler="org.eclipse.jdt.core.JDTCompilerAdapter" source="17" target="17" encoding="UTF-8"
                    debug="true" destdir="${project.build.testOutputDirectory}" includeantruntime="false">
                  <src refid="tests"/>
                  <classpath><path refid="maven.test.classpath"/><path refid="jars"/></classpath>
                  <compilerarg line="-proc:none -failOnWarning"/>
                </javac>
                <pathconvert property="bundles.classpath" pathsep=","><path refid="tests"/><path refid="jars"/></pathconvert>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <additionalClasspathElements>${bundles.classpath}</additionalClasspathElements>
          <argLine>-XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.util.logging.config.file=logging.properties</argLine>
          <properties>
            <configurationParameters>
              jqwik.reporting.onlyfailures = true
              jqwik.database =
            </configurationParameters>
          </properties>
        </configuration>
        <executions><execution><goals><goal>test</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
