<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bbmc</groupId>
    <artifactId>bbmc</artifactId>
    <version>0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>bindgen</artifactId>

  <dependencies>
    <dependency>
      <groupId>bbmc</groupId>
      <artifactId>runtime</artifactId>
      <version>0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>java</sourceDirectory>
  </build>
</project>
