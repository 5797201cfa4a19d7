<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the HiGHS library and the compiled shim into ${out}. The module's pom calls it. -->
<project name="shim" default="pack" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <macrodef name="cxx">
    <attribute name="strict"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${cxx}" failifexecutionfails="@{strict}" failonerror="@{strict}"
          resultproperty="cxx.result">
        <arg value="-std=c++17"/>
        <arg value="-I${java.home}/include"/>
        <arg value="-I${java.home}/include/linux"/>
        <arg value="-I${java.home}/include/darwin"/>
        <arg file="shim.cpp"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <target name="library">
    <copy todir="${out}">
      <fileset dir="${unpacked}" includes="*/libhighs*"/>
      <mergemapper to="highs.bin"/>
    </copy>
    <uptodate property="fresh" targetfile="${out}/shim.bin">
      <srcfiles dir="."/>
    </uptodate>
  </target>

  <!-- A missing compiler or header only warns. An error in the shim itself fails the build. -->
  <target name="pack" depends="library" unless="fresh">
    <delete file="${out}/shim.bin"/>
    <cxx strict="false">
      <arg line="-E -o /dev/null"/>
    </cxx>
    <condition property="compiler">
      <equals arg1="${cxx.result}" arg2="0"/>
    </condition>
    <echo unless:set="compiler" level="warning">The HiGHS backend is left out, because '${cxx}' is missing or lacks the C++ or JNI headers. dasddp will run on SCIP. To get HiGHS, install a full JDK and a C++ compiler (apt install g++, dnf install gcc-c++, or xcode-select --install) and build again.</echo>
    <cxx if:set="compiler" strict="true">
      <arg line="-O2 -Wall -Wextra -shared -fPIC -fvisibility=hidden -ldl -o"/>
      <arg file="${out}/shim.bin"/>
    </cxx>
  </target>
</project>
