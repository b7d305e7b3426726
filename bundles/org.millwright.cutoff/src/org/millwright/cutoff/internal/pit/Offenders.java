package org.millwright.cutoff.internal.pit;

import java.util.Optional;
import java.util.function.Supplier;
import org.millwright.cutoff.internal.Blocks;
import org.millwright.model.value.Numbers;

/** Counts the blocks that have one fault, and names the first. */
final class Offenders {
  private int count;
  private String first = "";

  /** Takes a block's place from 0, and what to say of it if it is the first. */
  void add(int block, Supplier<String> detail) {
    if (count++ == 0) {
      first = "block " + (block + 1) + detail.get();
    }
  }

  /** Takes a block and its cell. */
  void add(int block, double cell) {
    if (count++ == 0) {
      first =
          "block "
              + (block + 1)
              + ", with "
              + (Double.isNaN(cell)
                  ? "no number"
                  : Math.abs(cell) > Blocks.HUGE ? Double.toString(cell) : Numbers.exact(cell));
    }
  }

  /** Returns a sentence that the blocks have something, if any has. */
  Optional<String> having(String what) {
    return Optional.of(
            count
                + (count == 1 ? " block has " : " blocks have ")
                + what
                + "; the first is "
                + first
                + ".")
        .filter(any -> count > 0);
  }
}
