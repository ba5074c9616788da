package dev.raze.editor.scripts.recorder;

/** Why a recorded step may not suit another text. */
enum Caveat {
    POSITION("goes by a position in the recorded file"),
    TEXT("writes the text that it wrote in the recorded file"),
    INDENTATION("keeps the recorded file's indentation");

    final String description;

    Caveat(String description) {
        this.description = description;
    }
}
