<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.meniscus.workbench.internal.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Meniscus" application="org.meniscus.workbench.application">
      <property name="appName" value="Meniscus"/>
      <property name="applicationXMI" value="org.meniscus.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.meniscus.workbench/org.meniscus.workbench.internal.LifeCycle"/>
      <property name="cssTheme" value="none"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
</plugin>
