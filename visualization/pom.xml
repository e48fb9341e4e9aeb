<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.infill</groupId>
    <artifactId>infill-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>infill-visualization</artifactId>
  <description>Results for people: sheets, pictures, the report and the window</description>

  <dependencies>
    <dependency>
      <groupId>org.infill</groupId>
      <artifactId>infill-calibration</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
