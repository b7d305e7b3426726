<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.millwright.workbench.pages">
    <page id="org.millwright.workbench.packed" label="Rows" rank="40"
        icon="platform:/plugin/org.millwright.workbench/icons/packed.svg"
        class="org.millwright.workbench.results.PackedPage$Provider"/>
    <page id="org.millwright.workbench.scenarios" label="Scenarios" rank="55"
        icon="platform:/plugin/org.millwright.workbench/icons/scenarios.svg"
        class="org.millwright.workbench.results.ScenariosPage$Provider"/>
    <page id="org.millwright.workbench.results" label="Results" rank="60"
        icon="platform:/plugin/org.millwright.workbench/icons/results.svg"
        class="org.millwright.workbench.results.ResultsPage$Provider"/>
    <page id="org.millwright.workbench.dial" label="Dial" rank="70"
        icon="platform:/plugin/org.millwright.workbench/icons/dial.svg"
        class="org.millwright.workbench.results.DialPage$Provider"/>
    <page id="org.millwright.workbench.adjust" label="Adjust" rank="80"
        icon="platform:/plugin/org.millwright.workbench/icons/adjust.svg"
        class="org.millwright.workbench.results.AdjustPage$Provider"/>
  </extension>
</plugin>
