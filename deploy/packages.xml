<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the documents to target/ivs, then makes the tarball, and what jdeb makes each .deb from. -->
<project name="packages" default="packages">
  <property name="home" location="target/ivs"/>
  <property name="stage" location="target/stage"/>

  <!-- Modes and owners are stated, so that the builder's umask and name leave no trace. -->
  <presetdef name="files">
    <tarfileset dir="${stage}/ivs" username="root" group="root" filemode="644" dirmode="755"/>
  </presetdef>
  <patternset id="programs" includes="bin/ivs,lib/archive-classes"/>

  <macrodef name="deb">
    <attribute name="package"/>
    <attribute name="architecture"/>
    <element name="contents" implicit="true"/>
    <sequential>
      <copy todir="${stage}/@{package}_@{architecture}">
        <fileset dir="src/deb/@{package}"/>
        <filterset>
          <filter token="version" value="${project.version}"/>
          <filter token="architecture" value="@{architecture}"/>
        </filterset>
      </copy>
      <tar destfile="${stage}/@{package}_@{architecture}.tar" longfile="gnu">
        <contents/>
        <files prefix="usr" includes="share/doc/@{package}/**"/>
        <tarfileset file="src/deb/lintian-overrides" fullpath="usr/share/lintian/overrides/@{package}"/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="debs">
    <attribute name="architecture"/>
    <attribute name="processor"/>
    <sequential>
      <deb package="ivs" architecture="@{architecture}">
        <files prefix="usr/lib/ivs" filemode="755"><patternset refid="programs"/></files>
        <files prefix="usr/lib/ivs" includes="lib/*.*,lib/profiles/*,lib/native/@{processor}/*" excludes="**/libjnidispatch.so"/>
        <files prefix="usr" includes="share/man/**,share/bash-completion/**,share/ivs/**" excludes="**/*.service,**/*.rules"/>
        <files includes="share/ivs/ivs.service" fullpath="lib/systemd/system/ivs.service"/>
        <files includes="share/ivs/79-ivs.rules" fullpath="lib/udev/rules.d/79-ivs.rules"/>
      </deb>
      <deb package="ivs-simulator" architecture="@{architecture}">
        <files prefix="usr/lib/ivs" includes="lib/simulator/*,lib/native/@{processor}/libjnidispatch.so"/>
      </deb>
    </sequential>
  </macrodef>

  <target name="documents">
    <java classname="ecall.deploy.Generate" classpathref="maven.compile.classpath" fork="true"
          dir="${basedir}" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${home}/share"/>
      <arg value="${project.version}"/>
      <arg value="${project.build.outputTimestamp}"/>
      <arg file="${project.build.directory}/dependencies.txt"/>
    </java>
    <copy todir="${home}/share/doc/ivs">
      <fileset dir=".." includes="README.md,docs/**"/>
    </copy>
    <copy todir="${home}/share/ivs">
      <fileset dir="." includes="mosquitto/**"/>
    </copy>
    <copy todir="${home}/share/ivs" flatten="true">
      <fileset dir="../ivs-app/src/main" includes="**/*.proto"/>
    </copy>
    <copy file="../CHANGELOG.md" todir="${home}/share/doc/ivs"/>
    <copy file="../LICENSE" todir="${home}"/>
  </target>

  <target name="packages" depends="documents">
    <delete dir="${stage}"/>
    <delete dir="target" includes="*.deb,*.tar.gz"/>
    <!-- A class archive fits only the Java and the folder that it was made with. -->
    <copy todir="${stage}/ivs">
      <fileset dir="${home}" excludes="lib/cache/**"/>
    </copy>
    <touch datetime="${project.build.outputTimestamp}" pattern="yyyy-MM-dd'T'HH:mm:ssX">
      <fileset dir="${stage}/ivs"/>
      <dirset dir="${stage}/ivs"/>
    </touch>
    <tar destfile="target/ivs-${project.version}.tar.gz" compression="gzip" longfile="gnu">
      <files prefix="ivs-${project.version}"><patternset><invert refid="programs"/></patternset></files>
      <files prefix="ivs-${project.version}" filemode="755"><patternset refid="programs"/></files>
    </tar>
    <debs architecture="amd64" processor="x86_64"/>
    <debs architecture="arm64" processor="aarch64"/>
  </target>
</project>
