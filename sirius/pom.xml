<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.millwright</groupId>
    <artifactId>millwright</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>sirius</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.millwright.sirius.ui</module>
    <module>org.millwright.sirius.ui.feature</module>
    <module>org.millwright.sirius.product</module>
  </modules>
</project>
