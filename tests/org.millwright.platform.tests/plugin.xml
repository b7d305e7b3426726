<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:millwright:shop" class="org.millwright.platform.tests.shop.ShopPackage"/>
  </extension>

  <extension point="org.millwright.model.migrations">
    <migration metamodel="urn:millwright:shop" from="1" class="org.millwright.platform.tests.RenameFunds"/>
  </extension>

  <extension point="org.millwright.optimise.studyKinds">
    <kind id="shop" label="Machines to buy" class="org.millwright.platform.tests.ShopKind" defaultSolver="shop.subsets" starter="starter.study"/>
  </extension>

  <extension point="org.millwright.optimise.solvers">
    <solver id="shop.subsets" kind="shop" class="org.millwright.platform.tests.SubsetSolver"
        description="Tries every subset." workUnit="subsets"/>
    <solver id="shop.rogue" kind="shop" class="org.millwright.platform.tests.RogueSolver"
        description="Misbehaves as it is told to." workUnit="misdeeds">
      <option name="misdeed" description="Which of the misdeeds to commit." default="4" min="0"/>
    </solver>
  </extension>
</plugin>
