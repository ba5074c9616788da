package dev.raze.editor.engine.text;

import dev.raze.raz.Form;
import dev.raze.raz.Levels;
import dev.raze.raz.Packing;

/**
 * The sizes of a text's leaves. Tests use tiny ones, so that short texts build deep trees.
 *
 * @param pageSize the most bytes in a block, from 2 to 65,535
 */
record LeafSizes(Form<Line> lines, Form<Byte> chars, int pageSize) {
    /** Edited leaves are small because every version keeps a copy of one. */
    static final LeafSizes STANDARD = of(16, 48, 32 * 1024, Levels.geometric());

    static LeafSizes of(int linesPerLeaf, int bytesPerLeaf, int pageSize, Levels levels) {
        return new LeafSizes(
                new Form<>(Packing.arrays(linesPerLeaf), levels),
                new Form<>(new CharLeaf.Packed(bytesPerLeaf), levels),
                pageSize);
    }

    /** Up to this many bytes, copying them into one leaf costs less time and memory than a tree of small leaves. */
    static int shortLength(Form<Byte> chars) {
        return 4 * chars.packing().capacity();
    }

    /** The size of a long line's untouched leaves: finding a column scans one of them. */
    int longLineLeaf() {
        return Math.max(1, pageSize / 4);
    }
}
