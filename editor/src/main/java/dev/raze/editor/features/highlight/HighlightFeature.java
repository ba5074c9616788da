package dev.raze.editor.features.highlight;

import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Screen;

/** Draws syntax colours and the matching bracket. */
public final class HighlightFeature implements Feature {
    private final Editor editor;
    private final Screen screen;

    public HighlightFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
    }

    @Override
    public void start() {
        screen.addDecorations(new SyntaxColours(editor));
        screen.addDecorations(BracketMarks::of);
    }
}
