<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:plugin:com.example.loans" location="model/loans.ecore"/>
  </extension>

  <extension point="org.millwright.model.columns">
    <columns kind="casting" table="machines" type="urn:plugin:com.example.loans#Loan"/>
  </extension>

  <extension point="org.millwright.diagram.decorators">
    <decorator kind="casting" class="com.example.loans.LoanTags"/>
  </extension>

  <extension point="org.millwright.workbench.pages">
    <page id="com.example.loans" label="Loans" kind="casting" class="com.example.loans.LoansPage"/>
  </extension>
</plugin>
