package org.millwright.optimise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.model.core.Element;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problem;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.schema.TableSchema;

/**
 * Makes the rules of every kind known to EMF, and so to <i>Validate</i> in Sirius. They span many
 * rows, so they are run once for the study, and each finding names the row that it concerns.
 */
final class StudyValidator implements EValidator {
  private static final String SOURCE = "org.millwright.optimise";

  @Override
  public boolean validate(EObject element, DiagnosticChain findings, Map<Object, Object> context) {
    return validate(element.eClass(), element, findings, context);
  }

  @Override
  public boolean validate(
      EClass type, EObject element, DiagnosticChain findings, Map<Object, Object> context) {
    // EMF goes on to each element inside this one, and the context remembers that those are done.
    if (!(EcoreUtil.getRootContainer(element) instanceof Study study)
        || isInside(context, element)) {
      return true;
    }
    // A copy has no places in files, so its problems name its tables and rows.
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study copy = (Study) copier.copy(study);
    copier.copyReferences();
    Map<Place, EObject> rows = new HashMap<>();
    for (TableSchema table : StudySchema.of(study.eClass()).tables()) {
      int number = 0;
      for (Element row : table.rows(study)) {
        Place place = Place.of(table.name()).inRow(++number);
        Origin.set(copier.get(row), place);
        rows.put(place, row);
      }
    }
    boolean isValid = true;
    for (Problem problem : problems(copy)) {
      EObject subject = rows.getOrDefault(problem.place().inColumn(""), study);
      if (EcoreUtil.isAncestor(element, subject)) {
        isValid &= !problem.isError();
        if (findings != null) {
          findings.add(
              new BasicDiagnostic(
                  problem.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                  SOURCE,
                  0,
                  problem.toString(),
                  new EObject[] {subject}));
        }
      }
    }
    return isValid;
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain findings, Map<Object, Object> context) {
    return true;
  }

  private boolean isInside(Map<Object, Object> context, EObject element) {
    if (context == null) {
      return false;
    }
    if (context.get(this) instanceof EObject done && EcoreUtil.isAncestor(done, element)) {
      return true;
    }
    context.put(this, element);
    return false;
  }

  private static List<Problem> problems(Study copy) {
    Problems problems = new Problems();
    try {
      new Catalog().check(copy, problems);
      return problems.list();
    } catch (BadInputException e) {
      return e.problems();
    } catch (PlugInFault e) {
      return List.of(
          new Problem(
              Problem.Severity.ERROR,
              Origin.of(copy),
              e.getMessage(),
              "Update or remove the plug-in."));
    }
  }
}
