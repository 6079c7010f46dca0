<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Resight" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Resight"/>
      <property name="applicationXMI" value="org.resight.workbench/Application.e4xmi"/>
      <property name="cssTheme" value="none"/>
    </product>
  </extension>
</plugin>
