<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>panelwire-glass-tests</artifactId>
  <version>1.0.0</version>
  <name>Panelwire Glass Tests</name>
  <description>The runtime, the drivers and the emulated chips together, on a plain class path and a fake clock.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-graphics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-imaging</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-driverkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-driver-ssd1306</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-driver-ssd1309</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-driver-ssd1322</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-transport-gpio</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
