package org.millwright.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.SchemaCatalog;
import org.millwright.model.schema.SchemaCheck;
import org.millwright.model.schema.StudySchema;
import org.millwright.optimise.kind.StudyKind;

/** The kinds and solvers that plug-ins contribute, and the way into the run path. */
public final class Catalog implements SchemaCatalog {
  private final List<KindDescriptor> kinds;
  private final List<SolverDescriptor> solvers;
  private final List<Extension> customisations;
  private final Slips slips;
  private final List<String> faults = new ArrayList<>();

  /** Reads the extension registry. */
  public Catalog() {
    kinds =
        Extension.of(
                "org.millwright.optimise.studyKinds",
                List.of("id", "label", "class", "defaultSolver", "starter"),
                faults::add)
            .stream()
            .map(KindDescriptor::new)
            .toList();
    List<String> broken = new ArrayList<>();
    customisations =
        Extension.of(
            "org.millwright.optimise.customisations", List.of("kind", "class"), broken::add);
    slips = new Slips(kinds, customisations, broken);
    List<Extension> declared =
        Extension.of(
            "org.millwright.optimise.solvers",
            List.of("id", "kind", "class", "description", "workUnit"),
            faults::add);
    declared.forEach(solver -> slips.unknownKind(solver).ifPresent(faults::add));
    solvers = declared.stream().map(SolverDescriptor::new).toList();
  }

  /** Returns a sentence on each plug-in, or extension, that is installed but cannot be used. */
  public List<String> faults() {
    return Stream.of(
            PlugIn.added().stream().flatMap(plugIn -> plugIn.fault().stream()).toList(),
            faults,
            slips.all())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  @Override
  public List<String> kindIds() {
    return kinds.stream().map(KindDescriptor::id).toList();
  }

  @Override
  public StudySchema schema(String kindId) {
    return StudySchema.of(kind(kindId).orElseThrow().create().studyType());
  }

  /** Finds a kind by its id. */
  public Optional<KindDescriptor> kind(String id) {
    return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst();
  }

  /** Returns the solvers of a kind, in the order of their ids. */
  public List<SolverDescriptor> solvers(String kindId) {
    return solvers.stream().filter(solver -> solver.kind().equals(kindId)).toList();
  }

  /**
   * Validates a study and takes a snapshot of it, which later changes to the study do not reach.
   *
   * @param problems what reading the study found; it gains what validation finds
   * @throws BadInputException with all the problems, if any is an error
   * @throws PlugInFault if a plug-in fails or hangs, or has declared something that cannot take
   *     effect
   */
  public ValidStudy<?, ?> validate(Study study, Problems problems) throws BadInputException {
    String id = StudySchema.of(study.eClass()).kind();
    KindDescriptor descriptor =
        kind(id)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Origin.of(study),
                        "No plug-in provides the kind " + id + ".",
                        "Install it."));
    slips.refuseAny(descriptor);
    SchemaCheck.run(study, problems);
    return validate(descriptor, descriptor.create(), study, problems);
  }

  private <P, D> ValidStudy<P, D> validate(
      KindDescriptor descriptor, StudyKind<P, D> kind, Study study, Problems problems)
      throws BadInputException {
    kind.validate(study, problems);
    Customised<P, D> customised =
        new Customised<>(
            kind,
            customisations.stream()
                .filter(each -> each.text("kind").equals(descriptor.id()))
                .toList(),
            study);
    customised.validate(study, problems);
    problems.requireNoErrors();
    return new ValidStudy<>(
        descriptor, kind, solvers(descriptor.id()), customised, study, problems.list());
  }
}
