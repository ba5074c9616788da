package dev.raze.editor.lsp.hints;

import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Screen;

/** Inlay hints, and marks on the uses of the name at the cursor. */
public final class HintsFeature implements Feature {
    private final Editor editor;
    private final Screen screen;
    private final LanguageServers servers;

    public HintsFeature(Editor editor, Screen screen, LanguageServers servers) {
        this.editor = editor;
        this.screen = screen;
        this.servers = servers;
    }

    @Override
    public void start() {
        screen.addDecorations(new InlayHints(editor, servers));
        screen.addDecorations(new NameUses(editor, servers));
    }
}
