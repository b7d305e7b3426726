package org.millwright.diagram;

/**
 * An entry of the palette.
 *
 * @param noun what it makes, such as "Stage"
 * @param colour the index of that thing's colour in the palette
 * @param edit makes one
 */
public record Tool(String noun, int colour, Edit edit) {}
