<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>panelwire-web</artifactId>
  <version>1.0.0</version>
  <name>Panelwire Web</name>
  <description>The HTTP API and the live page.</description>

  <dependencies>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-imaging</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-graphics</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-simulator</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.panelwire</groupId>
      <artifactId>panelwire-screens</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <version>3.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.jetty12</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
