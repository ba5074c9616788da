package dev.raze.editor.scripts.recorder;

/** Why a recorded step may not suit another text. */
enum Caveat {
    POSITION("goes by a position in %s file"),
    TEXT("writes text from %s file"),
    INDENTATION("keeps %s file's indentation");

    private final String format;

    Caveat(String format) {
        this.format = format;
    }

    /** What the step does, with a word or two for the file that it was recorded in. */
    String describe(String which) {
        return format.replace("%s", which);
    }
}
