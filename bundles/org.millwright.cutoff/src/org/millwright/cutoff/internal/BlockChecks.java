package org.millwright.cutoff.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.millwright.cutoff.deposit.Deposit;
import org.millwright.cutoff.internal.Blocks.Sort;
import org.millwright.cutoff.model.CutoffPackage;
import org.millwright.cutoff.model.CutoffStudy;
import org.millwright.model.problem.Origin;
import org.millwright.model.problem.Place;
import org.millwright.model.problem.Problems;
import org.millwright.model.value.Numbers;

/** Counts the blocks of each sort in one pass, and reports those that are not plain. */
final class BlockChecks implements Blocks.Visitor {
  private static final EStructuralFeature BLOCKS = CutoffPackage.Literals.CUTOFF_STUDY__BLOCKS;

  private final int[] counts = new int[Sort.values().length];
  private final double[] weights = new double[counts.length];
  private final String[] firsts = new String[counts.length];
  private final double breakEven;
  private double ore;
  private double content;

  /** Takes the cut-off at which to add up the ore on the way. */
  BlockChecks(double breakEven) {
    this.breakEven = breakEven;
  }

  @Override
  public void visit(int number, Sort sort, double tonnes, double grade) {
    if (counts[sort.ordinal()]++ == 0) {
      double value = sort == Sort.NO_TONNES || sort == Sort.NEGATIVE_TONNES ? tonnes : grade;
      firsts[sort.ordinal()] =
          "the first is block "
              + number
              + ", with "
              + (Double.isNaN(value)
                  ? "no number"
                  : Math.abs(value) > 1e15 ? Double.toString(value) : Numbers.brief(value));
    }
    weights[sort.ordinal()] += tonnes;
    if (sort == Sort.GRADED && grade >= breakEven) {
      ore += tonnes;
      content += tonnes * grade;
    }
  }

  double tonnes() {
    return weights[Sort.GRADED.ordinal()] + weights[Sort.NO_GRADE.ordinal()];
  }

  Deposit.Ore ore() {
    return new Deposit.Ore(ore / tonnes(), content / tonnes());
  }

  void report(CutoffStudy study, Problems problems) {
    Place place = Origin.of(study, "blocks");
    found(
            Sort.IMPOSSIBLE_GRADE,
            "a grade above "
                + Numbers.brief(CutoffSnapshot.purest(study))
                + " "
                + study.getGradeUnit().getLiteral()
                + ", which no rock has")
        .ifPresent(message -> problems.error(place, message, "Check grade_unit."));
    found(Sort.NEGATIVE_TONNES, "negative tonnes")
        .ifPresent(
            message ->
                problems.error(
                    place, message, "Correct them, or write -99 if they are not known."));
    found(Sort.NO_GRADE, "no grade, or a missing-value mark")
        .ifPresent(
            message ->
                problems.warning(
                    place,
                    message
                        + " Those "
                        + Numbers.brief(weights[Sort.NO_GRADE.ordinal()])
                        + " "
                        + study.getTonnageUnit().getLiteral()
                        + " are mined as waste, and enter no mean grade.",
                    "Remove blocks that lie outside the pit."));
    found(Sort.NO_TONNES, "no tonnes, or a missing-value mark")
        .ifPresent(
            message ->
                problems.warning(
                    place,
                    message + " Those are left out.",
                    "Give their tonnes if they lie in the pit."));
    if (!(weights[Sort.GRADED.ordinal()] > 0) && counts[Sort.IMPOSSIBLE_GRADE.ordinal()] == 0) {
      problems.error(
          study,
          BLOCKS,
          "No block has both tonnes and a grade.",
          "Check the columns tonnes and grade.");
    }
  }

  private Optional<String> found(Sort sort, String what) {
    int count = counts[sort.ordinal()];
    return Optional.of(
            count
                + (count == 1 ? " block has " : " blocks have ")
                + what
                + "; "
                + firsts[sort.ordinal()]
                + ".")
        .filter(any -> count > 0);
  }
}
