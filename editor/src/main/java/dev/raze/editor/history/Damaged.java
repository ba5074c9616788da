package dev.raze.editor.history;

import java.io.IOException;

/** Stored data cannot be trusted. The message completes "it is". */
final class Damaged extends IOException {
    private static final long serialVersionUID = 1;

    Damaged() {
        this("damaged");
    }

    Damaged(String how) {
        super(how);
    }

    static void unless(boolean sound) throws Damaged {
        if (!sound) {
            throw new Damaged();
        }
    }
}
