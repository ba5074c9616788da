package dev.raze.editor.features.colourcodes;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;

/** Conceals colour codes, and draws in their colours, where the {@code colour-codes} setting is on. */
public final class ColourCodesFeature implements Feature, DecorationProvider {
    private final Screen screen;

    public ColourCodesFeature(Screen screen) {
        this.screen = screen;
    }

    @Override
    public void start() {
        screen.addDecorations(this);
    }

    @Override
    public VirtualText virtualText(Pane pane, Text text) {
        return pane.buffer().settings().colourCodes() ? new ColourCodes(text) : VirtualText.NONE;
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        return Decorations.NONE;
    }
}
