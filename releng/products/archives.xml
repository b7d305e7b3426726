<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs each product that has been built with its start script, the examples, the manual, the SDK and the notices. -->
<project name="archives" default="all" xmlns:if="ant:if">
  <property name="products" location="${project.build.directory}/products/${millwright.product}"/>
  <property name="notices" value="LICENSE,THIRD-PARTY.md,licences/**"/>
  <property name="out" location="${project.build.directory}/archives"/>

  <macrodef name="gather">
    <attribute name="system"/>
    <attribute name="from"/>
    <attribute name="script"/>
    <sequential>
      <available file="${products}/@{from}" property="@{system}"/>
      <copy todir="${out}/@{system}/millwright" if:set="@{system}">
        <fileset dir="${products}/@{from}" includes="plugins/**,configuration/config.ini,configuration/*/bundles.info"/>
        <fileset dir="${millwright.root}" includes="examples/**,docs/**,kit/**,bundles/*/schema/*,CHANGELOG.md,${notices}"
            excludes="kit/*/target/**,kit/*/.*"/>
        <fileset dir="${millwright.root}/releng/products/root" includes="@{script},dropins/**,sdk/*"/>
        <fileset file="${millwright.root}/releng/org.millwright.launcher/target/millwright.jar"/>
      </copy>
      <exec executable="${java.home}/bin/java" failonerror="true" if:set="@{system}">
        <arg file="${millwright.root}/releng/org.millwright.bootstrap/src/main/java/org/millwright/bootstrap/PlainJars.java"/>
        <arg file="${out}/@{system}/millwright/plugins"/>
      </exec>
      <copy todir="${out}/@{system}/millwright/sdk" if:set="@{system}">
        <fileset dir="${millwright.root}/releng/org.millwright.sdk/target" includes="repository/**"/>
        <fileset file="${millwright.root}/releng/org.millwright.bootstrap/src/main/java/org/millwright/bootstrap/Maven.java"/>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="system"/>
    <sequential>
      <tar destfile="${out}/millwright-@{system}.tar.gz" compression="gzip" longfile="posix" if:set="@{system}">
        <tarfileset dir="${out}/@{system}" excludes="millwright/millwright,millwright/sdk/mvnw"/>
        <tarfileset dir="${out}/@{system}" includes="millwright/millwright,millwright/sdk/mvnw" filemode="755"/>
      </tar>
      <delete dir="${out}/@{system}"/>
    </sequential>
  </macrodef>

  <target name="all">
    <copy todir="${project.build.directory}/repository">
      <fileset dir="${millwright.root}" includes="${notices}"/>
    </copy>
    <delete dir="${out}"/>
    <gather system="linux-x86_64" from="linux/gtk/x86_64" script="millwright"/>
    <tarball system="linux-x86_64"/>
    <gather system="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" script="millwright"/>
    <tarball system="macos-aarch64"/>
    <gather system="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" script="millwright"/>
    <tarball system="macos-x86_64"/>
    <gather system="windows-x86_64" from="win32/win32/x86_64" script="millwright.cmd"/>
    <zip destfile="${out}/millwright-windows-x86_64.zip" basedir="${out}/windows-x86_64" if:set="windows-x86_64"/>
    <delete dir="${out}/windows-x86_64"/>
  </target>
</project>
