<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:millwright:casting" class="org.millwright.casting.model.CastingPackage" genModel="model/casting.genmodel"/>
  </extension>

  <extension point="org.millwright.optimise.studyKinds">
    <kind id="casting" label="Melt-shop schedule" class="org.millwright.casting.internal.CastingKind"
        defaultSolver="casting.anneal" baseline="casting.dispatch" starter="starter.study" icon="icon.svg"/>
  </extension>

  <extension point="org.millwright.diagram.diagrams">
    <diagram kind="casting" class="org.millwright.casting.internal.diagram.CastingDiagram"/>
  </extension>
</plugin>
