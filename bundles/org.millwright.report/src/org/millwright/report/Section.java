package org.millwright.report;

import java.util.List;
import java.util.Optional;

/**
 * A titled part of a report.
 *
 * @param isSheet whether it is taken to the shop floor, and so prints on pages of its own
 */
public record Section(String title, List<Block> blocks, boolean isSheet) {
  /** Copies the blocks. */
  public Section {
    blocks = List.copyOf(blocks);
  }

  /** Creates one that is no sheet. */
  public Section(String title, List<Block> blocks) {
    this(title, blocks, false);
  }

  /** Returns the same with other blocks. */
  public Section with(List<Block> other) {
    return new Section(title, other, isSheet);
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
    return Optional.of(with(shown)).filter(any -> !shown.isEmpty() || blocks.isEmpty());
  }
}
