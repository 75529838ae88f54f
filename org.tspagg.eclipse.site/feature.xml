<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tspagg.eclipse.feature" label="Dio" version="@version@" provider-name="Dio">
  <description>Edit, check and solve Dio models: integer problems and tours.</description>
  <license>@licence@</license>
  <plugin id="org.tspagg.eclipse" version="@version@" unpack="true"/>
</feature>
