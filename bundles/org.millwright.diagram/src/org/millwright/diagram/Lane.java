package org.millwright.diagram;

/**
 * A titled frame around the nodes of one sort.
 *
 * @param title its heading
 * @param column its place from left to right; lanes of one column are stacked in the order of their
 *     first nodes
 * @param colour the index of its colour in the palette
 */
public record Lane(String title, int column, int colour) {}
