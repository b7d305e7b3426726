package org.millwright.cutoff.internal;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.millwright.cutoff.CutoffProblem;
import org.millwright.cutoff.Limit;
import org.millwright.cutoff.Plant;
import org.millwright.cutoff.deposit.Deposit;
import org.millwright.cutoff.internal.pit.BlockCells;
import org.millwright.cutoff.model.CurveShape;
import org.millwright.cutoff.model.CutoffPackage.Literals;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.cutoff.single.Lane;
import org.millwright.model.problem.Problems;
import org.millwright.model.schema.SharedPart;
import org.millwright.model.value.Numbers;

/** The checks of a cut-off study that span several cells. */
record CutoffValidation(CutoffStudy study, Problems problems) {
  private static final List<EAttribute> CAPACITIES =
      List.of(
          Literals.CUTOFF_STUDY__MINE_CAPACITY,
          Literals.CUTOFF_STUDY__MILL_CAPACITY,
          Literals.CUTOFF_STUDY__MARKET_CAPACITY);

  void run() {
    checkSettings();
    if (study.getClasses().isEmpty() == study.getBlocks().isEmpty()) {
      refuseDeposit();
    } else if (study.getBlocks().isEmpty()) {
      checkClasses();
    } else if (study.isSetGradeUnit()) {
      checkBlocks();
    }
  }

  private void checkSettings() {
    if (problems.isUsable(study, Literals.CUTOFF_STUDY__PRICE)
        && study.getSellingCost() >= study.getPrice()) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__SELLING_COST,
          "selling_cost is "
              + Numbers.exact(study.getSellingCost())
              + ", which is not below the price of "
              + Numbers.exact(study.getPrice())
              + ".",
          "Give both for one product_unit.");
    }
    if (CAPACITIES.stream()
        .noneMatch(capacity -> study.eIsSet(capacity) || problems.hasError(study, capacity))) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__MILL_CAPACITY,
          "No capacity is set.",
          "Set at least one of mine_capacity, mill_capacity and market_capacity.");
    }
  }

  private void refuseDeposit() {
    if (!study.getClasses().isEmpty()) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__CLASSES,
          "The study has both classes and blocks.",
          "Keep one of the two tables.");
    } else if (!problems.hasError(study, Literals.CUTOFF_STUDY__BLOCKS)) {
      problems.error(
          study,
          Literals.CUTOFF_STUDY__CLASSES,
          "The pit has no rock.",
          "Give the table classes, with from_grade, to_grade and tonnes, or the table blocks, with tonnes and grade.");
    }
  }

  private void checkClasses() {
    ClassChecks checks = new ClassChecks(study, problems);
    checks.run();
    if (isWhole()) {
      CutoffProblem problem = CutoffSnapshot.of(study);
      if (study.getCurve() == CurveShape.SMOOTH) {
        checks.checkConsistency(problem.deposit());
      }
      checkLife(
          problem.plant(),
          problem.deposit().tonnes(),
          problem.deposit().above(Lane.breakEven(problem)));
    }
  }

  /** Sorting the blocks is the slow part of a snapshot, so the checks do without one. */
  private void checkBlocks() {
    Plant plant = CutoffSnapshot.plant(study);
    BlockChecks checks =
        new BlockChecks(
            study.getProcessingCost()
                / (plant.recovered() * (study.getPrice() - study.getSellingCost())));
    Blocks.visit(study, checks);
    checks.report(study, problems);
    new BlockCells(study).tellOfSlope(problems);
    if (isWhole()) {
      checkLife(plant, checks.tonnes(), checks.ore());
    }
  }

  /** A mine or an ore body that is looked at alone has no life to check. */
  private boolean isWhole() {
    return !problems.hasErrors() && SharedPart.heldAlone(study).isEmpty();
  }

  private void checkLife(Plant plant, double tonnes, Deposit.Ore ore) {
    double[] used = {1, ore.share(), ore.content() * plant.recovered()};
    for (Limit limit : Limit.values()) {
      double life = tonnes * used[limit.ordinal()] / plant.capacity(limit);
      if (life > CutoffProblem.LONGEST_LIFE) {
        problems.error(
            study,
            CAPACITIES.get(limit.ordinal()),
            "At this capacity the pit would last "
                + Numbers.fixed(life, 0)
                + " years, which is beyond the limit of "
                + CutoffProblem.LONGEST_LIFE
                + ".",
            "Give it for a year, in the study's units.");
      }
    }
  }
}
