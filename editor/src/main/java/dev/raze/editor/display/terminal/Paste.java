package dev.raze.editor.display.terminal;

import java.util.Arrays;

/** A bracketed paste, as the terminal sent it. Most terminals send a line ending as a lone CR. */
@SuppressWarnings("ArrayRecordComponent") // A paste can be megabytes, and has one reader, so it is not copied.
public record Paste(byte[] bytes) implements Input {
    @Override
    public boolean equals(Object other) {
        return other instanceof Paste paste && Arrays.equals(bytes, paste.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "paste of " + bytes.length + " bytes";
    }
}
