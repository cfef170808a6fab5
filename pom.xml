<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java of the packages, for an IDE and for `mvn compile`. Run `npm run build` first: it generates some sources. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>bbmc</groupId>
  <artifactId>bbmc</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <modules>
    <module>packages/native</module>
    <module>packages/bukkit</module>
    <module>packages/host</module>
    <module>packages/maven</module>
    <module>packages/testing</module>
    <module>tools/bindgen</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <asm.version>9.9.1</asm.version>
  </properties>

  <build>
    <directory>${project.basedir}/.cache/target</directory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <proc>none</proc>
            <failOnWarning>true</failOnWarning>
            <compilerArgs>
              <!-- Adventure's class files name annotations that it does not ship. -->
              <arg>-Xlint:all,-classfile</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <goals>
                <goal>add-source</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
