package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Popup;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.KeyHandler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the diagnostics at the cursor and what the server knows of the name there, until the next key. */
final class HoverPopup implements BufferListener, KeyHandler {
    private static final int MOST_ROWS = 12;
    private static final int MOST_CHARS = 4000;

    private final Editor editor;
    private @Nullable Buffer buffer;
    private @Nullable Popup popup;
    private String text = "";

    HoverPopup(Editor editor) {
        this.editor = editor;
    }

    void show(String words) {
        buffer = editor.buffer();
        text = words;
        long cursor = buffer.text().offset();
        String start = words.substring(0, Math.min(words.length(), MOST_CHARS));
        List<Popup.Row> rows =
                Popup.ofText(cursor, start, editor.console.width(), false).rows();
        int room = Math.max(2, Math.min(MOST_ROWS, editor.console.height() / 2 - 2));
        if (rows.size() > room) {
            rows = new ArrayList<>(rows.subList(0, room - 1));
            rows.add(Popup.Row.plain("… Enter shows it all"));
        } else {
            text = "";
        }
        popup = new Popup(Words.at(buffer.text(), cursor).from(), rows, false);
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
