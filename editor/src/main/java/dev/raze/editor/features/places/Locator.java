package dev.raze.editor.features.places;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a place is: in a buffer's text as it is now, or else in a file as it is on disk.
 *
 * @param file null only for a buffer that has none
 * @param line counts from 0
 * @param column gives the bytes before the place, for a text whose cursor is at the start of its line. Any thread may ask.
 * @param length in bytes
 * @param seen the line as it was seen, if it was
 */
public record Locator(
        @Nullable Path file,
        @Nullable Buffer buffer,
        long line,
        ToLongFunction<Text> column,
        long length,
        @Nullable SeenLine seen) {
    /** Where a line started, and a hash of its first bytes. */
    public record SeenLine(long start, int hash) {
        private static final int HASHED_BYTES = 256;

        static SeenLine of(Text at) {
            long start = at.lineStart();
            return new SeenLine(start, Arrays.hashCode(at.bytes(start, Math.min(at.lineEnd(), start + HASHED_BYTES))));
        }
    }

    public static Locator in(Buffer buffer, long from, long to) {
        return of(buffer.path(), buffer, buffer.text(), from, to);
    }

    /** A range of a text that was taken from a buffer, or else read from a file. Any thread may call it. */
    public static Locator of(@Nullable Path file, @Nullable Buffer buffer, Text text, long from, long to) {
        Text at = text.at(from);
        long column = from - at.lineStart();
        return new Locator(file, buffer, at.lineNumber(), line -> column, to - from, SeenLine.of(at));
    }

    /** For a file that has not been read. */
    public static Locator onDisk(Path file, long line, ToLongFunction<Text> column) {
        return new Locator(file, null, line, column, 0, null);
    }

    /** Its range in a text, on the line that it is expected on unless that has moved. */
    Selection near(Text text, long expected) {
        return on(text, new LineRelocator(text).lineOf(this, expected));
    }

    /** Its range, if it is on that line of a text. */
    Selection on(Text text, long number) {
        Text at = text.atLine(number);
        long from = at.at(Math.min(at.lineEnd(), at.lineStart() + column.applyAsLong(at)))
                .snapped()
                .offset();
        return Selection.of(from, Math.min(text.length(), from + length));
    }
}
