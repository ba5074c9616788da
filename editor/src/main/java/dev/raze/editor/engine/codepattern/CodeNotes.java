package dev.raze.editor.engine.codepattern;

import java.util.function.Consumer;

/** Who hears what a search has to say about its pattern, and about places in the text that it left alone. */
public record CodeNotes(Consumer<String> ofPattern, Consumer<String> ofText) {
    public static final CodeNotes NONE = new CodeNotes(note -> {}, note -> {});
}
