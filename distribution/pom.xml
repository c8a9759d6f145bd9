<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.trophic</groupId>
    <artifactId>trophic</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>trophic-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Trophic package</name>

  <!-- Named only so that Maven packages them first. -->
  <dependencies>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-cli</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-local</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-gateway</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-model-service</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-solver-service</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.trophic</groupId>
      <artifactId>trophic-metrics-service</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>trophic-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:if="ant:if">
                <property name="source" location="${project.basedir}/.."/>
                <property name="gathered" location="${project.build.directory}/gathered"/>
                <property name="libexec" location="${gathered}/libexec"/>

                <!-- All six programs share one folder of libraries. Quarkus looks in two of its own, so those are links. -->
                <macrodef name="service">
                  <attribute name="module"/>
                  <sequential>
                    <copy todir="${libexec}/@{module}">
                      <fileset dir="${source}/@{module}/target/quarkus-app" excludes="lib/**"/>
                    </copy>
                    <copy todir="${libexec}/lib" flatten="true" includeEmptyDirs="false">
                      <fileset dir="${source}/@{module}/target/quarkus-app/lib"/>
                    </copy>
                    <mkdir dir="${libexec}/@{module}/lib"/>
                    <symlink link="${libexec}/@{module}/lib/boot" resource="../../lib"/>
                    <symlink link="${libexec}/@{module}/lib/main" resource="../../lib"/>
                  </sequential>
                </macrodef>

                <delete dir="${gathered}"/>
                <copy todir="${libexec}">
                  <fileset dir="${source}/cli/target" includes="trophic-cli.jar lib/*"/>
                  <fileset dir="${source}/cli/src/main" includes="warm-up.*"/>
                  <fileset dir="${source}/services/local/target" includes="trophic-local.jar lib/*"/>
                  <fileset file="${source}/engine/src/main/compiler.options"/>
                </copy>
                <service module="gateway"/>
                <service module="model-service"/>
                <service module="solver-service"/>
                <service module="metrics-service"/>

                <!-- The clients' sources, without what building or testing them leaves behind. -->
                <copy todir="${gathered}/clients" includeEmptyDirs="false">
                  <fileset dir="${source}/clients" erroronmissingdir="false" includes="python/** r/**"
                           excludes="*/build/** */dist/** */.*/** **/__pycache__/** **/*.egg-info/** **/*.Rcheck/**"/>
                </copy>
                <!-- To install from a folder, pip must write in it. An archive also serves where the package is read-only. -->
                <available property="python" file="${gathered}/clients/python"/>
                <tar if:set="python" destfile="${gathered}/clients/python.tar.gz" compression="gzip" longfile="posix"
                     basedir="${gathered}/clients" includes="python/**"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/package.xml</descriptor>
              </descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
              <!-- Unpacked by root, the files would otherwise belong to whoever has the builder's number. -->
              <overrideUid>0</overrideUid>
              <overrideGid>0</overrideGid>
              <overrideUserName>root</overrideUserName>
              <overrideGroupName>root</overrideGroupName>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
