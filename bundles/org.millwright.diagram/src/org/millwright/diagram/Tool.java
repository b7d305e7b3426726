package org.millwright.diagram;

import java.util.Optional;

/**
 * An entry of the palette.
 *
 * @param noun what it makes, such as "Stage"
 * @param colour the index of that thing's colour in the palette
 * @param edit makes one
 * @param symbol that thing's symbol, if it has one
 */
public record Tool(String noun, int colour, Edit edit, Optional<Symbol> symbol) {
  /** Creates one with no symbol. */
  public Tool(String noun, int colour, Edit edit) {
    this(noun, colour, edit, Optional.empty());
  }

  /** Returns it with a symbol. */
  public Tool showing(Symbol drawn) {
    return new Tool(noun, colour, edit, Optional.of(drawn));
  }
}
