package dev.raze.editor.storage.save;

import java.io.IOException;

/** Hears of each step of a save before it is taken. Tests use it to make a step fail. */
interface SaveListener {
    SaveListener NONE = step -> {};

    void before(Step step) throws IOException;

    enum Step {
        CREATE,
        SET_OWNER,
        WRITE,
        SET_MODE,
        SYNC,
        RENAME,
        REPLACE,
        BACK_UP,
        OVERWRITE,
        TRUNCATE,
        SYNC_IN_PLACE,
        RESTORE
    }
}
