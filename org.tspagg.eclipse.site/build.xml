<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven, which supplies the class path and the properties. -->
<project default="archive">
  <property name="work" location="${project.build.directory}/p2"/>
  <property name="bundle" location="${org.tspagg:org.tspagg.eclipse:jar}"/>

  <target name="source">
    <delete dir="${work}"/>
    <copy file="${bundle}" tofile="${work}/source/plugins/org.tspagg.eclipse_${project.version}.jar"/>
    <loadfile property="licence" srcFile="../LICENSE" encoding="UTF-8"/>
    <copy file="feature.xml" todir="${work}/source/features/dio" encoding="UTF-8">
      <filterset>
        <filter token="version" value="${project.version}"/>
        <filter token="licence" value="${licence}"/>
      </filterset>
    </copy>
  </target>

  <!-- The publisher is an Eclipse application, so it needs a small Eclipse to run in. -->
  <target name="publisher">
    <pathconvert property="bundles" refid="maven.runtime.classpath" pathsep="," dirsep="/">
      <chainedmapper>
        <regexpmapper from="^(?!.*/org\.eclipse\.osgi[-.][^/]*$$)(.*\.jar)$$" to="\1" handledirsep="true"/>
        <globmapper from="*" to="reference:file:*@start"/>
      </chainedmapper>
    </pathconvert>
    <mkdir dir="${work}/configuration"/>
    <propertyfile file="${work}/configuration/config.ini">
      <entry key="osgi.framework" value="file:${org.eclipse.platform:org.eclipse.osgi:jar}"/>
      <entry key="osgi.bundles" value="${bundles}"/>
      <entry key="osgi.framework.extensions"
          value="reference:file:${org.eclipse.platform:org.eclipse.osgi.compatibility.state:jar}"/>
      <!-- The publisher uses SAX without importing it. -->
      <entry key="org.osgi.framework.bootdelegation" value="org.xml.*,javax.xml.*"/>
    </propertyfile>
  </target>

  <macrodef name="publish">
    <attribute name="with"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${org.eclipse.platform:org.eclipse.equinox.launcher:jar}" fork="true" failonerror="true"
          timeout="300000">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg value="-install"/>
        <arg file="${work}"/>
        <arg line="-nosplash -consoleLog -data @none -application org.eclipse.equinox.p2.publisher.@{with}"/>
        <arg value="-configuration"/>
        <arg file="${work}/configuration"/>
        <arg value="-metadataRepository"/>
        <arg value="file:${work}/site"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="archive" depends="source,publisher">
    <publish with="FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName Dio -artifactRepositoryName Dio"/>
      <arg value="-artifactRepository"/>
      <arg value="file:${work}/site"/>
      <arg value="-source"/>
      <arg file="${work}/source"/>
    </publish>
    <publish with="CategoryPublisher">
      <arg line="-categoryQualifier org.tspagg"/>
      <arg value="-categoryDefinition"/>
      <arg value="file:${basedir}/category.xml"/>
    </publish>
    <zip basedir="${work}/site" destfile="${project.build.directory}/dio-eclipse-${project.version}.zip"/>
  </target>
</project>
