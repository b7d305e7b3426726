package org.millwright.cable.internal.cutlist;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.millwright.cable.Nanometres;
import org.millwright.cable.cutlist.CutListProblem;
import org.millwright.cable.model.CableFactory;
import org.millwright.cable.model.CableStudy;
import org.millwright.cable.model.StockLength;
import org.millwright.model.schema.StudySchema;
import org.millwright.model.value.Names;
import org.millwright.model.value.Value;
import org.millwright.report.Report;
import org.millwright.report.Table;

/**
 * Books a cut list that has been cut: the bars that it took leave the stock, and its offcuts enter.
 */
final class Restocking {
  private Restocking() {}

  /** Takes a result of the study as it is now. */
  static void apply(CableStudy study, Report result) {
    Table patterns = result.table("patterns").orElseThrow();
    long shortest = shortestKept(study);
    Map<Long, Integer> offcuts = new TreeMap<>(Comparator.reverseOrder());
    for (List<Value> row : patterns.rows()) {
      Function<String, Value> cell = column -> row.get(patterns.column(column).orElseThrow());
      int count = (int) cell.apply("count").numberOr(0);
      study.getStock().stream()
          .filter(bar -> bar.isSetAvailable() && bar.getName().equals(cell.apply("stock").text()))
          .forEach(bar -> bar.setAvailable(bar.getAvailable() - count));
      long offcut = Nanometres.ofMetres(cell.apply("offcut_m").numberOr(0));
      if (offcut >= shortest) {
        offcuts.merge(offcut, count, Integer::sum);
      }
    }
    offcuts.forEach((length, count) -> add(study, length, count));
    StudySchema.of(study.eClass())
        .table("stock")
        .orElseThrow()
        .removeRows(
            study,
            study.getStock().stream()
                .filter(bar -> isOffcut(bar) && bar.getAvailable() == 0)
                .toList());
  }

  private static long shortestKept(CableStudy study) {
    CutListProblem.Saw saw = CutListSnapshot.saw(study);
    long shortestPiece =
        study.getCables().stream()
            .mapToLong(cable -> Nanometres.ofMetres(cable.getLength()))
            .min()
            .orElseThrow();
    return Math.max(
        1,
        study.isSetMinOffcut()
            ? Nanometres.ofMetres(study.getMinOffcut())
            : shortestPiece + saw.kerf() - saw.room(0));
  }

  private static void add(CableStudy study, long length, int count) {
    StockLength bar =
        study.getStock().stream()
            .filter(known -> isOffcut(known) && Nanometres.ofMetres(known.getLength()) == length)
            .findFirst()
            .orElseGet(
                () -> {
                  String name = "Offcut " + PrintedLength.of(length, study.getPrintUnit());
                  Set<String> taken =
                      study.getStock().stream()
                          .map(known -> Names.key(known.getName()))
                          .collect(Collectors.toSet());
                  StockLength made = CableFactory.eINSTANCE.createStockLength();
                  made.setName(
                      IntStream.iterate(1, next -> next + 1)
                          .mapToObj(next -> next == 1 ? name : name + " (" + next + ")")
                          .filter(each -> !taken.contains(Names.key(each)))
                          .findFirst()
                          .orElseThrow());
                  made.setLength(Nanometres.toMetres(length));
                  made.setPrice(0);
                  study.getStock().add(made);
                  return made;
                });
    bar.setAvailable(bar.getAvailable() + count);
  }

  private static boolean isOffcut(StockLength bar) {
    return bar.isSetAvailable() && bar.isSetPrice() && bar.getPrice() == 0;
  }
}
