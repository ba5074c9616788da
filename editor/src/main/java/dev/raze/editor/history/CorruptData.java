package dev.raze.editor.history;

import java.io.IOException;

/** Stored data cannot be trusted. The message completes "it is". */
final class CorruptData extends IOException {
    private static final long serialVersionUID = 1;

    CorruptData() {
        this("damaged");
    }

    CorruptData(String how) {
        super(how);
    }

    static void unless(boolean sound) throws CorruptData {
        if (!sound) {
            throw new CorruptData();
        }
    }
}
