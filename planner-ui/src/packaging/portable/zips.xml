<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs the zips of the portable profile. Paths start from planner-ui.
  A system whose JDK is given, as in -Djdk.windows-x64=FOLDER, gets a second zip with a Java runtime.
-->
<project default="zips" xmlns:if="ant:if">
  <property name="input" location="target/portable-input"/>

  <macrodef name="pack">
    <attribute name="folder"/>
    <attribute name="classifier"/>
    <attribute name="scripts"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <zip destfile="target/portable/@{folder}.zip" encoding="UTF-8">
        <zipfileset dir="${input}" includes="@{scripts}" prefix="@{folder}" filemode="755"/>
        <zipfileset dir="${input}" prefix="@{folder}/lib"
                    includes="flexgrid-planner.jar javafx-*-${javafx.version}-@{classifier}.jar"/>
        <zipfileset dir="../bin" includes="java.options" prefix="@{folder}/lib"/>
        <zipfileset dir=".." includes="LICENSE README.md docs/** scenarios/** topologies/**" prefix="@{folder}"/>
        <more/>
      </zip>
    </sequential>
  </macrodef>

  <!-- jlink links the modules of any system, but only those of its own version of Java. -->
  <macrodef name="require-jdk">
    <attribute name="property"/>
    <attribute name="jdk"/>
    <attribute name="platform"/>
    <sequential>
      <local name="base"/>
      <local name="version.found"/>
      <local name="platform.found"/>
      <fail message="-D@{property}: @{jdk} has no jmods/java.base.jmod. Name the folder of an unpacked JDK that has jmods.">
        <condition><not><available file="@{jdk}/jmods/java.base.jmod"/></not></condition>
      </fail>
      <exec executable="${java.home}/bin/jmod" outputproperty="base">
        <arg value="describe"/>
        <arg file="@{jdk}/jmods/java.base.jmod"/>
      </exec>
      <find property="version.found" in="${base}" pattern="java\.base@(\d+)"/>
      <property name="version.found" value="of another version"/>
      <fail message="-D@{property}: @{jdk} is Java ${version.found}, and Maven runs on Java ${java.specification.version}. Use one version for both.">
        <condition><not><equals arg1="${version.found}" arg2="${java.specification.version}"/></not></condition>
      </fail>
      <find property="platform.found" in="${base}" pattern="platform (\S+)"/>
      <fail message="-D@{property}: @{jdk} is a JDK for ${platform.found}. Name one for the system in the property's name.">
        <condition><not><matches string="${platform.found}" pattern="^(@{platform})$"/></not></condition>
      </fail>
    </sequential>
  </macrodef>

  <!-- Sets a property to the pattern's group, in the line that starts with the pattern. -->
  <macrodef name="find">
    <attribute name="property"/>
    <attribute name="in"/>
    <attribute name="pattern"/>
    <sequential>
      <loadresource property="@{property}">
        <string value="@{in}"/>
        <filterchain>
          <tokenfilter><containsregex pattern="^@{pattern}.*" replace="\1"/></tokenfilter>
          <striplinebreaks/>
        </filterchain>
      </loadresource>
    </sequential>
  </macrodef>

  <!-- One of jpackage's launchers, out of the Windows JDK. NAME.exe reads app/NAME.cfg, and starts the Java in runtime. -->
  <macrodef name="exe">
    <attribute name="name"/>
    <attribute name="launcher"/>
    <attribute name="image"/>
    <attribute name="console"/>
    <sequential>
      <copy file="${input}/images/jpackage/classes/jdk/jpackage/internal/resources/@{launcher}.exe" tofile="@{image}/@{name}.exe"/>
      <concat destfile="@{image}/app/@{name}.cfg" eol="crlf">
        <header filtering="false" trimleading="true">[Application]
          app.mainclass=flexgrid.cli.Main
          app.classpath=$ROOTDIR\lib\flexgrid-planner.jar
          app.classpath=$ROOTDIR\lib\javafx-base-${javafx.version}-win.jar
          app.classpath=$ROOTDIR\lib\javafx-graphics-${javafx.version}-win.jar
          app.classpath=$ROOTDIR\lib\javafx-controls-${javafx.version}-win.jar

          [JavaOptions]
          java-options=--enable-native-access=ALL-UNNAMED
          java-options=-Dflexgrid.console=@{console}
        </header>
        <file file="../bin/java.options"/>
        <filterchain>
          <tokenfilter><containsregex pattern="^(-.*)" replace="java-options=\1"/></tokenfilter>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <macrodef name="portable">
    <attribute name="system"/>
    <attribute name="classifier"/>
    <attribute name="platform"/>
    <attribute name="scripts"/>
    <sequential>
      <pack folder="flexgrid-planner-${version}-@{system}" classifier="@{classifier}" scripts="@{scripts}"/>
      <sequential if:set="jdk.@{system}">
        <local name="given"/>
        <local name="jdk"/>
        <local name="image"/>
        <local name="folder"/>
        <local name="windows"/>
        <property name="given" location="${jdk.@{system}}" basedir="${user.dir}"/>
        <condition property="jdk" value="${given}/Contents/Home" else="${given}">
          <available file="${given}/Contents/Home"/>
        </condition>
        <property name="image" location="${input}/images/@{system}"/>
        <property name="folder" value="flexgrid-planner-${version}-@{system}-with-java"/>
        <require-jdk property="jdk.@{system}" jdk="${jdk}" platform="@{platform}"/>
        <exec executable="${java.home}/bin/jlink" failonerror="true">
          <arg value="--module-path"/>
          <arg file="${jdk}/jmods"/>
          <arg value="--output"/>
          <arg file="${image}/runtime"/>
          <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes @src/packaging/runtime.args"/>
        </exec>
        <condition property="windows"><equals arg1="@{classifier}" arg2="win"/></condition>
        <sequential if:set="windows">
          <exec executable="${java.home}/bin/jmod" failonerror="true">
            <arg line="extract --dir"/>
            <arg file="${input}/images/jpackage"/>
            <arg file="${jdk}/jmods/jdk.jpackage.jmod"/>
          </exec>
          <exe name="Flexgrid Planner" launcher="jpackageapplauncherw" console="false" image="${image}"/>
          <exe name="flexgrid" launcher="jpackageapplauncher" console="true" image="${image}"/>
        </sequential>
        <pack folder="${folder}" classifier="@{classifier}" scripts="@{scripts}">
          <zipfileset dir="${image}" prefix="${folder}" includes="runtime/bin/** runtime/lib/jspawnhelper" filemode="755"/>
          <zipfileset dir="${image}" prefix="${folder}" excludes="runtime/bin/** runtime/lib/jspawnhelper"/>
        </pack>
      </sequential>
    </sequential>
  </macrodef>

  <target name="zips">
    <delete dir="target/portable"/>
    <delete dir="${input}/images"/>
    <!-- Line ends are set here, since a checkout may have changed them. Finder runs only a script named .command. -->
    <fixcrlf srcdir="src/packaging/portable" destdir="${input}" includes="flexgrid" eol="lf"/>
    <fixcrlf srcdir="src/packaging/portable" destdir="${input}" includes="flexgrid.cmd" eol="crlf"/>
    <copy file="${input}/flexgrid" tofile="${input}/flexgrid.command"/>
    <portable system="windows-x64" classifier="win" platform="windows-(amd64|x64)" scripts="flexgrid.cmd"/>
    <portable system="macos-intel" classifier="mac" platform="macos-(amd64|x64)" scripts="flexgrid flexgrid.command"/>
    <portable system="macos-apple-silicon" classifier="mac-aarch64" platform="macos-aarch64" scripts="flexgrid flexgrid.command"/>
    <portable system="linux-x64" classifier="linux" platform="linux-(amd64|x64)" scripts="flexgrid"/>
  </target>
</project>
