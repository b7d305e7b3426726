<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.millwright.sirius" name="Millwright" class="org.millwright.sirius.internal.Activator"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="study" class="org.millwright.sirius.internal.StudyResourceFactory"/>
  </extension>

  <!-- Each kind is named: Sirius takes EMF's reflective provider before it looks at the shared metamodel. -->
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:millwright:cable" class="org.millwright.sirius.internal.RowProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:millwright:casting" class="org.millwright.sirius.internal.RowProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:millwright:core" class="org.millwright.sirius.internal.RowProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:millwright:cutoff" class="org.millwright.sirius.internal.RowProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:millwright:glaze" class="org.millwright.sirius.internal.RowProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
    <factory uri="urn:millwright:planning" class="org.millwright.sirius.internal.RowProviderFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
