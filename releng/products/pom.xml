<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.millwright</groupId>
    <artifactId>millwright</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- How a product becomes a p2 repository, and an archive for each system that it is built for. -->
  <artifactId>org.millwright.products</artifactId>
  <packaging>pom</packaging>

  <properties>
    <productOnly>false</productOnly>
    <!-- The uid in the product file. -->
    <millwright.product>millwright</millwright.product>
  </properties>

  <profiles>
    <!-- The archives hold the SDK, so that is built first. -->
    <profile>
      <id>sdk</id>
      <activation>
        <property><name>!productOnly</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.millwright</groupId>
          <artifactId>org.millwright.sdk</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>product</id>
      <activation><file><exists>millwright.product</exists></file></activation>
      <dependencies>
        <dependency>
          <groupId>org.millwright</groupId>
          <artifactId>org.millwright.launcher</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-repository-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <includeAllDependencies>true</includeAllDependencies>
              <skipArchive>true</skipArchive>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution><goals><goal>materialize-products</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <skip>${productOnly}</skip>
                  <target><ant antfile="${millwright.root}/releng/products/archives.xml"/></target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
