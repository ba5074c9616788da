package dev.raze.editor.features.run;

import dev.raze.editor.engine.text.Text;
import java.util.Arrays;

/**
 * Makes plain text of what a program writes for a terminal. Escape sequences are dropped, and a carriage return starts
 * its line again, as a progress bar expects. The bytes may come in any pieces.
 */
final class OutputCleaner {
    private static final int ESC = 0x1B;
    private static final int BELL = 7;

    /** @param restartsLine whether the text takes the place of the unfinished line that came before it */
    record Piece(boolean restartsLine, Text text) {}

    private enum Mode {
        TEXT,
        ESCAPE,
        /** After {@code ESC [}, up to a letter. */
        CONTROL_SEQUENCE,
        /** After {@code ESC ]} and the like, as for a title or a link. */
        CONTROL_STRING
    }

    private Mode mode = Mode.TEXT;
    private boolean afterReturn;
    private boolean restartsLine;
    private byte[] text = new byte[1024];
    private int length;

    /** Where the last line of {@link #text} starts, or -1 if that was in an earlier piece. */
    private int lineStart = -1;

    void add(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            add(bytes[i] & 0xFF);
        }
    }

    int length() {
        return length;
    }

    /** What has come since the last call. */
    Piece take() {
        Piece piece = new Piece(restartsLine, Text.of(Arrays.copyOf(text, length)));
        restartsLine = false;
        length = 0;
        lineStart = -1;
        return piece;
    }

    private void add(int value) {
        if (value == '\n') {
            // A sequence that never ends must not swallow the rest of the output.
            mode = Mode.TEXT;
            afterReturn = false;
            append(value);
            lineStart = length;
        } else if (value == ESC) {
            mode = Mode.ESCAPE;
        } else if (mode != Mode.TEXT) {
            mode = modeAfter(value);
        } else if (value == '\r') {
            afterReturn = true;
        } else if (value != BELL) {
            append(value);
        }
    }

    private Mode modeAfter(int value) {
        if (mode == Mode.CONTROL_STRING) {
            return value == BELL ? Mode.TEXT : mode;
        }
        if (mode == Mode.CONTROL_SEQUENCE) {
            return value >= '@' ? Mode.TEXT : mode;
        }
        return switch (value) {
            case '[' -> Mode.CONTROL_SEQUENCE;
            case ']', 'P', 'X', '^', '_' -> Mode.CONTROL_STRING;
            default -> value < '0' ? Mode.ESCAPE : Mode.TEXT;
        };
    }

    private void append(int value) {
        if (afterReturn) {
            afterReturn = false;
            restartsLine |= lineStart < 0;
            length = Math.max(0, lineStart);
        }
        if (length == text.length) {
            text = Arrays.copyOf(text, 2 * length);
        }
        text[length++] = (byte) value;
    }
}
