package org.millwright.report;

import java.util.List;
import java.util.Optional;

/** A titled part of a report. */
public record Section(String title, List<Block> blocks) {
  /** Copies the blocks. */
  public Section {
    blocks = List.copyOf(blocks);
  }

  /** Returns the tables among the blocks. */
  public List<Table> tables() {
    return blocks.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
  }

  /** Leaves out each table of which people are shown no column, and is empty if nothing remains. */
  public Optional<Section> forReading() {
    List<Block> shown =
        blocks.stream()
            .filter(
                block ->
                    !(block instanceof Table table)
                        || table.fields().stream()
                            .anyMatch(field -> field.wording().role().isShown()))
            .toList();
    return Optional.of(new Section(title, shown))
        .filter(any -> !shown.isEmpty() || blocks.isEmpty());
  }
}
