package dev.raze.editor.features.session;

import java.util.List;

/**
 * What was open in a folder.
 *
 * @param files in the order of their tabs
 * @param focused the index of the focused pane, counting from the first one in the layout
 */
record Session(List<Place> files, PaneTree layout, int focused) {
    /** A cursor in a file, and the line at the top of its pane. Lines and columns count from 1. */
    record Place(String path, long line, long column, long topLine) {}

    sealed interface PaneTree {}

    record Leaf(Place place) implements PaneTree {}

    /** See {@link Splits.Two}. */
    record Branch(boolean sideBySide, double share, PaneTree first, PaneTree second) implements PaneTree {}
}
