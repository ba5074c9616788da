package dev.raze.editor.storage.state;

import java.io.IOException;

/** Stored data cannot be trusted. The message completes "it is". */
public final class CorruptData extends IOException {
    private static final long serialVersionUID = 1;

    public CorruptData() {
        this("damaged");
    }

    public CorruptData(String how) {
        super(how);
    }

    public static void unless(boolean sound) throws CorruptData {
        if (!sound) {
            throw new CorruptData();
        }
    }
}
