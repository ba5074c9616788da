package dev.raze.editor.features.results;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;

/**
 * A line of a file, as it was when it was taken into the results.
 *
 * @param number counts from 1
 * @param excerpt the same for lines that follow each other in a file
 * @param start its offset in the file
 * @param length without its ending
 * @param copiedTo its offset in the first text of the results
 */
record SourceLine(SourceFile file, long number, int excerpt, long start, long length, Ending ending, long copiedTo) {
    /** As the results first had it, where every line ends in LF. */
    Text copyIn(Text first) {
        return first.slice(copiedTo, copiedTo + length + 1);
    }

    String describe() {
        return file.name + ":" + number;
    }
}
