<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="dio" label="Dio"/>
  <feature id="org.tspagg.eclipse.feature">
    <category name="dio"/>
  </feature>
</site>
