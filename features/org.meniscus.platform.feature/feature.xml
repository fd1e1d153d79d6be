<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.meniscus.platform.feature" label="Meniscus platform and command line" version="0.1.0.qualifier">
  <plugin id="org.meniscus.acquisition" version="0.0.0"/>
  <plugin id="org.meniscus.api" version="0.0.0"/>
  <plugin id="org.meniscus.cli" version="0.0.0"/>
  <plugin id="org.meniscus.procedure" version="0.0.0"/>
  <plugin id="org.meniscus.equations" version="0.0.0"/>
  <plugin id="org.meniscus.importer.csv" version="0.0.0"/>
  <plugin id="org.meniscus.install" version="0.0.0"/>
  <plugin id="org.meniscus.launcher" version="0.0.0"/>
  <plugin id="org.meniscus.layout" version="0.0.0"/>
  <plugin id="org.meniscus.records" version="0.0.0"/>
  <plugin id="org.meniscus.store" version="0.0.0"/>
  <plugin id="org.meniscus.engine" version="0.0.0"/>
  <plugin id="org.meniscus.files" version="0.0.0"/>
  <plugin id="org.meniscus.job" version="0.0.0"/>
  <plugin id="org.meniscus.plugins" version="0.0.0"/>
  <plugin id="org.meniscus.tables" version="0.0.0"/>
  <plugin id="org.meniscus.transport.serial" version="0.0.0"/>
  <plugin id="org.meniscus.transport.tcp" version="0.0.0"/>
  <plugin id="org.meniscus.testkit" version="0.0.0"/>
  <plugin id="org.meniscus.uncertainty" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
