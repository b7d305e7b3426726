<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.millwright</groupId>
    <artifactId>org.millwright.products</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../products</relativePath>
  </parent>
  <artifactId>org.millwright.product</artifactId>
  <packaging>eclipse-repository</packaging>
</project>
