<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.raze</groupId>
    <artifactId>raze-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>raz</artifactId>
  <name>raz</name>
  <description>The Random Access Zipper: a persistent sequence with O(1) edits at a cursor.</description>
</project>
