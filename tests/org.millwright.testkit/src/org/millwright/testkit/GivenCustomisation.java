package org.millwright.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.millwright.model.core.Study;
import org.millwright.model.problem.BadInputException;
import org.millwright.optimise.ValidStudy;
import org.millwright.optimise.kind.Customisation;
import org.millwright.optimise.rule.Rule;

/**
 * A customisation whose rules a test chooses, to try a solver under many. Extend it for one kind.
 */
public abstract class GivenCustomisation<P, D> implements Customisation<P, D> {
  /** Holds the rules while a study is validated. */
  public static final class Given<P, D> {
    private volatile Function<P, List<Rule<P, D>>> rules = problem -> List.of();

    /** Validates a study under some rules. */
    public synchronized ValidStudy<?, ?> validate(Path study, Function<P, List<Rule<P, D>>> added)
        throws BadInputException {
      rules = added;
      try {
        return Studies.validate(study);
      } finally {
        rules = problem -> List.of();
      }
    }
  }

  private final Class<P> type;
  private final Given<P, D> given;

  /** Takes the kind's snapshot, and the holder that the tests use. */
  protected GivenCustomisation(Class<P> type, Given<P, D> given) {
    this.type = type;
    this.given = given;
  }

  @Override
  public final Class<P> problemType() {
    return type;
  }

  @Override
  public final List<Rule<P, D>> rules(Study study, P problem) {
    return given.rules.apply(problem);
  }
}
