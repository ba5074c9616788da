package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Popup;
import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.KeyHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows the diagnostics at the cursor and what the server knows of the name there, until the next key. */
final class HoverPopup implements BufferListener, KeyHandler {
    private static final int MOST_ROWS = 12;

    private final Editor editor;
    private @Nullable Buffer buffer;
    private @Nullable Popup popup;
    private String text = "";

    HoverPopup(Editor editor) {
        this.editor = editor;
    }

    void show(List<String> problems, TextBox words) {
        buffer = editor.buffer();
        List<TextBox.Paragraph> all = new ArrayList<>();
        problems.stream().flatMap(String::lines).forEach(line -> all.add(TextBox.Paragraph.of(line, Token.PLAIN)));
        if (!all.isEmpty() && !words.isEmpty()) {
            all.add(TextBox.Paragraph.of("", Token.PLAIN));
        }
        all.addAll(words.paragraphs());

        int room = Math.max(2, Math.min(MOST_ROWS, editor.console.height() / 2 - 3));
        int width = Math.min(editor.console.width(), Popup.WIDEST) - TextBox.FRAME_WIDTH;
        List<TextBox.Paragraph> rows =
                new ArrayList<>(new TextBox(all).wrapped(width, room + 1).paragraphs());
        text = rows.size() > room ? all.stream().map(TextBox.Paragraph::text).collect(Collectors.joining("\n")) : "";
        if (rows.size() > room) {
            rows.subList(room - 1, rows.size()).clear();
            rows.add(TextBox.Paragraph.of("… Enter shows it all", Token.COMMENT));
        }
        popup = new Popup(Words.at(buffer.text(), buffer.text().offset()).from(), List.of(), false, new TextBox(rows));
    }

    @Nullable
    Popup popup(Buffer shown) {
        return shown == buffer ? popup : null;
    }

    @Override
    public void changed(BufferChange change) {
        buffer = change.buffer() == buffer ? null : buffer;
    }

    @Override
    public boolean press(Key key) {
        boolean isShown = buffer == editor.buffer();
        buffer = null;
        if (isShown && key.name().equals("enter") && !text.isEmpty()) {
            editor.showPage("hover", Text.of(text + "\n"), Language.PLAIN);
            return true;
        }
        return isShown && key.name().equals("esc");
    }
}
