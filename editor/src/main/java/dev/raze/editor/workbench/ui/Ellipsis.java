package dev.raze.editor.workbench.ui;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.text.Clusters;
import java.util.function.IntFunction;

/** Shortens a label to some columns, one of which then holds "…". */
public final class Ellipsis {
    private Ellipsis() {}

    public static String keepingStart(String label, int columns) {
        return shortened(label, columns, kept -> label.substring(0, label.offsetByCodePoints(0, kept)) + "…");
    }

    public static String keepingEnd(String label, int columns) {
        return shortened(
                label, columns, kept -> "…" + label.substring(label.offsetByCodePoints(label.length(), -kept)));
    }

    private static String shortened(String label, int columns, IntFunction<String> keeping) {
        if (Clusters.width(label) <= columns) {
            return label;
        }
        int codePoints = label.codePointCount(0, label.length());
        return keeping.apply(BinarySearch.first(codePoints, kept -> Clusters.width(keeping.apply(kept + 1)) > columns));
    }
}
