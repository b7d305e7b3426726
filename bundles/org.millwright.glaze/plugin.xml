<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:millwright:glaze" class="org.millwright.glaze.model.GlazePackage" genModel="model/glaze.genmodel"/>
  </extension>

  <extension point="org.millwright.optimise.studyKinds">
    <kind id="glaze" label="Glaze recipe" class="org.millwright.glaze.internal.GlazeKind"
        defaultSolver="glaze.exact" baseline="glaze.hand" starter="starter.study" icon="icon.svg"/>
  </extension>

  <extension point="org.millwright.diagram.diagrams">
    <diagram kind="glaze" class="org.millwright.glaze.internal.diagram.GlazeDiagram"/>
  </extension>

  <extension point="org.millwright.tables.formats">
    <format extensions="csv" class="org.millwright.glaze.internal.foreign.Glazy"/>
    <format extensions="yaml yml" class="org.millwright.glaze.internal.foreign.GlazyYaml"/>
    <format extensions="mat glz" class="org.millwright.glaze.internal.foreign.GlazeChem"/>
    <format extensions="xml" class="org.millwright.glaze.internal.foreign.Insight"/>
  </extension>
</plugin>
