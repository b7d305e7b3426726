<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:millwright:cable" class="org.millwright.cable.model.CablePackage" genModel="model/cable.genmodel"/>
  </extension>

  <extension point="org.millwright.optimise.studyKinds">
    <kind id="cable" label="Cable casing lengths" class="org.millwright.cable.internal.CableKind"
        defaultSolver="cable.exact" starter="starter.study" icon="icon.svg">
      <form id="cutList" label="Cut list" class="org.millwright.cable.internal.cutlist.CutListKind" defaultSolver="cable.patterns"
          followUp="Book offcuts"/>
    </kind>
  </extension>

  <extension point="org.millwright.diagram.diagrams">
    <diagram kind="cable" class="org.millwright.cable.internal.CableDiagram"/>
  </extension>
</plugin>
