<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bbmc</groupId>
    <artifactId>bbmc</artifactId>
    <version>0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>host</artifactId>

  <dependencies>
    <dependency>
      <groupId>bbmc</groupId>
      <artifactId>runtime</artifactId>
      <version>0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>java/host</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <configuration>
          <sources>
            <source>java/door</source>
            <source>java/entry</source>
            <source>java/launcher</source>
            <source>java/main-class</source>
            <source>java/signatures</source>
          </sources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
