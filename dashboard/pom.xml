<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>trophic-dashboard</artifactId>
  <name>Trophic dashboard and reports</name>

  <properties>
    <vendor>${project.build.outputDirectory}/META-INF/resources/vendor</vendor>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <!-- Quarkus keeps this name, and the package holds the jar once only if the command line calls it the same. -->
    <finalName>${project.artifactId}-${project.version}</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The editor completes and explains keys from the published schema. -->
      <resource>
        <directory>../docs</directory>
        <includes>
          <include>study.schema.json</include>
        </includes>
        <targetPath>META-INF/resources</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- Only the files that the pages load, and their licences. package.json names the same versions, for their types. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <includes>**/dist/echarts.esm.min.js,**/LICENSE,**/LICENSE-d3,**/NOTICE</includes>
                  <outputDirectory>${vendor}/echarts</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>preact</artifactId>
                  <version>10.28.0</version>
                  <includes>**/dist/preact.module.js,**/dist/hooks.module.js,**/LICENSE</includes>
                  <outputDirectory>${vendor}/preact</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.mvnpm</groupId>
                  <artifactId>htm</artifactId>
                  <version>3.1.1</version>
                  <includes>**/dist/htm.module.js,**/LICENSE</includes>
                  <outputDirectory>${vendor}/htm</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars</groupId>
                  <artifactId>ace</artifactId>
                  <version>1.23.4</version>
                  <includes>**/src-min-noconflict/ace.js,**/src-min-noconflict/mode-yaml.js,**/src-min-noconflict/ext-searchbox.js,**/src-min-noconflict/ext-language_tools.js,**/LICENSE</includes>
                  <outputDirectory>${vendor}/ace</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The hooks import "preact" by name. That needs an import map, an inline script that the gateway's policy forbids. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replace file="${vendor}/preact/hooks.module.js" token='from"preact"' value="from './preact.module.js'"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
