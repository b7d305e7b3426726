package org.millwright.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.millwright.model.value.Names;
import org.millwright.optimise.kind.StudyKind;
import org.millwright.optimise.solver.Solver;

/** What an extension declares about a solver. Reading it loads none of the solver's classes. */
public final class SolverDescriptor {
  /** What a solver does with an earlier answer. */
  public enum Start {
    /** Nothing. */
    IGNORE,
    /** It starts from it where that helps. */
    IMPROVE,
    /** It changes as little of it as it can. */
    KEEP
  }

  private final Extension extension;

  SolverDescriptor(Extension extension) {
    this.extension = extension;
  }

  /** Returns the id that {@code --solver} takes. */
  public String id() {
    return extension.text("id");
  }

  /** Returns its name for people. */
  public String label() {
    return extension
        .optional("label")
        .orElseGet(() -> Names.label(id().substring(id().lastIndexOf('.') + 1)));
  }

  /** Returns what it does with an earlier answer. */
  public Start start() {
    return Arrays.stream(Start.values())
        .filter(
            start -> extension.optional("start").filter(start.name()::equalsIgnoreCase).isPresent())
        .findFirst()
        .orElse(Start.IGNORE);
  }

  /** Returns the id of the kind that it solves. */
  public String kind() {
    return extension.text("kind");
  }

  /** Returns a sentence on the method. */
  public String description() {
    return extension.text("description");
  }

  /** Returns the options, {@code work_limit} first. */
  public List<SolverOption> options() {
    List<SolverOption> options = new ArrayList<>();
    String help =
        "Stops after this many " + extension.text("workUnit") + ", so that a run repeats exactly.";
    options.add(new SolverOption(SolverOption.WORK_LIMIT, help, 1, OptionalDouble.empty()));
    for (Extension option : extension.children("option")) {
      options.add(
          new SolverOption(
              option.text("name"),
              option.text("description"),
              option.number("min").orElse(Double.NEGATIVE_INFINITY),
              option.number("default")));
    }
    return options;
  }

  /** Returns what messages call the solver. */
  Optional<String> form() {
    return extension.optional("form");
  }

  String title() {
    return id() + (isOurs() ? "" : " of the plug-in " + extension.plugIn());
  }

  /** Tells whether its proofs are the product's, which are tested. The evaluator can check none. */
  boolean isOurs() {
    return Watchdog.isOurs(extension.plugIn());
  }

  /** Returns the work that a brief run may take. */
  OptionalDouble briefWork() {
    return extension.number("briefWork");
  }

  @SuppressWarnings("unchecked") // The problem's type is checked, and it implies the decisions'.
  <P, D> Solver<P, D> create(StudyKind<P, D> studyKind) {
    Solver<?, ?> solver = extension.create(Solver.class);
    if (solver.problemType() != studyKind.problemType()) {
      throw new PlugInFault(
          "The solver "
              + id()
              + " takes a "
              + solver.problemType().getName()
              + ", not a "
              + kind()
              + " study.");
    }
    return (Solver<P, D>) solver;
  }
}
