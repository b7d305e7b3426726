package org.millwright.sirius;

import org.eclipse.emf.ecore.EObject;
import org.millwright.sirius.internal.Drawing;

/** Optimise, Validate and Stop in the context menu, and the note of the layer of results. */
public final class RunServices {
  /** Starts to solve, and redraws a diagram when that ends. */
  public EObject optimise(EObject context, EObject diagram) {
    Drawing drawing = Drawing.of(context);
    drawing.run().start(drawing.study(), diagram);
    return drawing.study();
  }

  /** Checks the study, and shows what is wrong in a diagram. */
  public EObject validate(EObject context, EObject diagram) {
    Drawing drawing = Drawing.of(context);
    drawing.run().check(drawing.study(), diagram);
    return drawing.study();
  }

  /** Ends the search, which keeps its best answer. */
  public EObject stop(EObject context) {
    Drawing.of(context).run().stop();
    return context;
  }

  /** Tells whether a search is under way. */
  public Boolean isRunning(EObject context) {
    return Drawing.of(context).run().isRunning();
  }

  /** Tells whether none is. */
  public Boolean isIdle(EObject context) {
    return !isRunning(context);
  }

  /** Returns how the last run went. */
  public String verdict(EObject study) {
    return Drawing.of(study).run().verdict();
  }
}
