<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the installed layout in target/ivs. The pom calls this with Maven's class paths. -->
<project name="layout" default="layout">
  <property name="home" location="target/ivs"/>
  <!-- Free of the builder's locale and zone: a zip file holds local time, and Ant reads only this form as local. -->
  <presetdef name="plainzip">
    <zip compress="false" filesonly="true" encoding="UTF-8" modificationtime="01/01/2026 12:00 PM"/>
  </presetdef>

  <!-- The simulator is a "provided" dependency, so the run-time path is what a vehicle needs. -->
  <restrict id="unit.jars">
    <path refid="maven.runtime.classpath"/>
    <name name="*.jar"/>
    <not><name name="javacan-core-*-*.jar"/></not>
    <not><name name="error_prone_annotations-*.jar"/></not>
  </restrict>
  <restrict id="simulator.jars">
    <difference>
      <path refid="maven.compile.classpath"/>
      <path refid="maven.runtime.classpath"/>
    </difference>
    <name name="*.jar"/>
    <not><name name="jspecify-*.jar"/></not>
    <not><name name="asm-*.jar"/></not>
    <not><name name="ivs-simulator-*.jar"/></not>
  </restrict>

  <macrodef name="natives">
    <attribute name="processor"/>
    <attribute name="jserialcomm"/>
    <attribute name="jna"/>
    <sequential>
      <copy todir="${home}/lib/native/@{processor}" flatten="true">
        <zipentry zipfile="${com.fazecast:jSerialComm:jar}" name="Linux/@{jserialcomm}/libjSerialComm.so"/>
        <zipentry zipfile="${tel.schich:javacan-core:jar:@{processor}}" name="native/libjavacan-core.so"/>
        <zipentry zipfile="${net.java.dev.jna:jna:jar}" name="com/sun/jna/@{jna}/libjnidispatch.so"/>
      </copy>
    </sequential>
  </macrodef>

  <!-- Maven's jars carry the builder's umask. -->
  <macrodef name="rezip">
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <plainzip destfile="@{to}">
        <zipfileset src="@{from}" filemode="644"/>
      </plainzip>
    </sequential>
  </macrodef>

  <target name="layout">
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="src/layout"/>
    </copy>
    <!-- Those in share are for users to copy. The unit reads those in lib, which is faster than its jar. -->
    <copy todir="${home}/share/ivs/profiles" flatten="true">
      <fileset dir="../ivs-app/src/main" includes="resources/**/profiles/*.toml"/>
    </copy>
    <copy todir="${home}/lib/profiles">
      <fileset dir="${home}/share/ivs/profiles"/>
    </copy>
    <chmod dir="${home}" includes="bin/ivs,lib/archive-classes" perm="755"/>
    <natives processor="x86_64" jserialcomm="x86_64" jna="linux-x86-64"/>
    <natives processor="aarch64" jserialcomm="armv8_64" jna="linux-aarch64"/>
    <copy todir="${home}/lib/simulator" flatten="true">
      <resources refid="simulator.jars"/>
    </copy>

    <!-- One jar, not compressed, opens fastest. Class-data sharing would skip Paho's signed one. -->
    <manifest file="${project.build.directory}/MANIFEST.MF">
      <attribute name="Implementation-Version" value="${project.version}"/>
      <attribute name="Created-By" value="ivs"/>
    </manifest>
    <delete file="${project.build.directory}/merged.jar"/>
    <plainzip destfile="${project.build.directory}/merged.jar" duplicate="fail">
      <zipfileset file="${project.build.directory}/MANIFEST.MF" prefix="META-INF"/>
      <fileset dir="${project.build.outputDirectory}" includes="ecall/training/*"/>
      <restrict>
        <archives>
          <zips><resources refid="unit.jars"/></zips>
        </archives>
        <or>
          <name name="META-INF/services/*"/>
          <not><name regex="^(META-INF|OSGI-INF|Android|FreeBSD|Linux|OSX|OpenBSD|Solaris|Windows)/|module-info|\.(html|proto|bin)$|^[^/]*$"/></not>
        </or>
      </restrict>
    </plainzip>
    <delete dir="${project.build.directory}/merged"/>
    <unzip src="${project.build.directory}/merged.jar" dest="${project.build.directory}/merged"/>
    <java classname="ecall.desugar.Desugar" classpathref="maven.compile.classpath" fork="true" failonerror="true">
      <arg file="${project.build.directory}/merged"/>
    </java>
    <delete file="${project.build.directory}/merged.jar"/>
    <plainzip destfile="${project.build.directory}/merged.jar" basedir="${project.build.directory}/merged"/>
    <rezip from="${project.build.directory}/merged.jar" to="${home}/lib/ivs.jar"/>
    <rezip from="${ecall:ivs-simulator:jar}" to="${home}/lib/simulator/ivs-simulator.jar"/>
    <checksum file="${home}/lib/ivs.jar" algorithm="SHA-256" property="jar.hash"/>
    <echo file="${home}/lib/jar-hash.sh" message="jar_hash=${jar.hash}${line.separator}"/>

    <!-- A build that cannot make the archive is still good: the unit only starts more slowly. -->
    <exec executable="${home}/lib/archive-classes" os="Linux" failonerror="false"/>
  </target>
</project>
