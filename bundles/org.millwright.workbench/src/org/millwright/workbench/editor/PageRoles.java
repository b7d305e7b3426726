package org.millwright.workbench.editor;

import java.util.Optional;
import org.millwright.diagram.scene.Scene;
import org.millwright.report.Report;
import org.millwright.workbench.session.Location;

/** What the editor asks of some of the product's pages, whose bundles it does not know. */
public final class PageRoles {
  private PageRoles() {}

  /** A page that can put its cursor on a cell, a table or a setting. */
  public interface Locating {
    /** Puts it there. */
    void goTo(Location location);
  }

  /** The page of the diagram. */
  public interface Drawing {
    /** Returns the diagram as it now is, with a result drawn onto it. */
    Scene picture(Optional<Report> result);
  }

  /** The page of the results. */
  public interface Reporting {
    /** Returns what it shows, if there has been a run. */
    Optional<Report> report();

    /** Returns the same with only the tables that scripts know. */
    Optional<Report> plainReport();
  }
}
