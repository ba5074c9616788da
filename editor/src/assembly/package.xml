<?xml version="1.0" encoding="UTF-8"?>
<!-- The released archive. Every mode is stated, so that the builder's umask leaves no trace. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>runtime.xml</componentDescriptor>
    <componentDescriptor>documents.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>src/assembly/raze.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
