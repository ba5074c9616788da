package dev.raze.editor.features.orientation;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Guides;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws what helps a reader to keep their place. Each part has a setting. */
public final class OrientationFeature implements Feature, DecorationProvider {
    private static final BufferField<EnclosingBlocks> BLOCKS = BufferField.of(buffer -> new EnclosingBlocks())
            .updatedBy((blocks, change) -> blocks.forgetChanged(change.before().text(), change.delta()));

    /** An editor that ends at once has asked nothing, so no answer is left for the shell to read. */
    private static final long ASKING_DELAY_MILLIS = 200;

    private final Editor editor;
    private final Screen screen;

    public OrientationFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
    }

    @Override
    public void start() {
        screen.addDecorations(this);
        editor.timers.after(ASKING_DELAY_MILLIS, () -> {
            if (!editor.hasQuit() && editor.preferences.theme().style(Role.TEXT).background() == Style.DEFAULT) {
                editor.console.askColours();
            }
        });
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Buffer buffer = shown.buffer();
        Settings settings = buffer.settings();
        Text text = shown.content().text();
        boolean isPage = buffer.access() == Buffer.Access.PAGE;
        boolean tints = settings.isOn(Setting.CURRENT_LINE)
                && shown.focused()
                && shown.content().selections().primary().isEmpty();
        return new Decorations() {
            @Override
            public @Nullable Role tint(long line) {
                return tints && line == text.lineNumber() ? Role.CURRENT_LINE : null;
            }

            @Override
            public @Nullable Guides guides() {
                int indent = settings.isOn(Setting.INDENT_GUIDES) ? indentWidth(buffer) : 0;
                int ruler = settings.isOn(Setting.RULER) ? buffer.conventions().textWidth() : 0;
                return isPage || indent + ruler == 0 ? null : new Guides(indent, ruler);
            }

            @Override
            public List<Text> pinnedFor(long line) {
                return shown.showsBuffer() ? openers(buffer, text, line) : List.of();
            }
        };
    }

    private List<Text> openers(Buffer buffer, Text text, long line) {
        Conventions conventions = buffer.conventions();
        // A text that is still loading is replaced without a transaction.
        EnclosingBlocks blocks = buffer.loading() == null ? buffer.get(BLOCKS) : new EnclosingBlocks();
        List<Text> openers = blocks.openers(conventions.syntax(), text, line, conventions.tabWidth());
        ShownLines shown = screen.shownLines(buffer);
        return shown == ShownLines.ALL
                ? openers
                : openers.stream()
                        .filter(opener -> shown.shows(opener.lineNumber()))
                        .toList();
    }

    private static int indentWidth(Buffer buffer) {
        String indent = buffer.conventions().indent();
        return indent == null
                ? buffer.settings().indentSize()
                : indent.startsWith("\t") ? buffer.conventions().tabWidth() : indent.length();
    }
}
