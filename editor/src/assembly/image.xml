<?xml version="1.0" encoding="UTF-8"?>
<!-- A folder that runs in place: for the launcher in a checkout, and for the integration tests. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>image</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>runtime.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
