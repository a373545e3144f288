<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor xmlns="https://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0" name="panelwire-driver">
  <requiredProperties>
    <requiredProperty key="chip">
      <defaultValue>MyChip</defaultValue>
      <validationRegex>[A-Z][A-Za-z0-9]*</validationRegex>
    </requiredProperty>
  </requiredProperties>
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/test/java</directory>
    </fileSet>
    <fileSet encoding="UTF-8">
      <directory></directory>
      <includes>
        <include>bnd.bnd</include>
      </includes>
    </fileSet>
  </fileSets>
</archetype-descriptor>
