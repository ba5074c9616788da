package dev.raze.editor.features.git;

import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.workbench.ui.Ellipsis;

/** Fits words into a number of cells. */
final class Labels {
    private Labels() {}

    /** Cuts or pads. */
    static String fit(String words, int cells) {
        String cut = cells < 1 ? "" : Ellipsis.keepingStart(words, cells);
        return cut + " ".repeat(Math.max(0, cells - Clusters.width(cut)));
    }
}
