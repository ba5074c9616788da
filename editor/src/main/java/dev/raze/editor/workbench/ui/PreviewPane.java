package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Layout;
import dev.raze.editor.display.view.LayoutOptions;
import dev.raze.editor.display.view.PaneView;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.StatusBar;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.LineTokens;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads the preview of a list's chosen item, and lays it out. The one before stays until the next has come. */
final class PreviewPane {
    /** Further down than this the colours are a guess, so that no preview waits for the lexer. */
    private static final long MOST_LEXED = 256 << 10;

    private final Editor editor;
    private final LatestJob loading;
    private @Nullable PreviewSource source;
    private @Nullable PreviewText shown;
    private long scrolled;

    PreviewPane(Editor editor) {
        this.editor = editor;
        loading = editor.jobs.latest("Reading the preview");
    }

    /** Null shows nothing. */
    void show(@Nullable PreviewSource wanted) {
        if (wanted == source) {
            return;
        }
        source = wanted;
        if (wanted == null) {
            loading.cancel();
            take(null);
            return;
        }
        Function<Progress, PreviewText> work = wanted.prepare();
        loading.start(
                progress -> lexed(work.apply(progress), progress),
                this::take,
                failure -> take(PreviewText.note("", String.valueOf(failure.getMessage()))));
    }

    void scroll(int rows) {
        if (shown != null) {
            long line = shown.text().at(shown.mark().from()).lineNumber();
            scrolled = Math.max(-line, Math.min(shown.text().lineCount() - 1 - line, scrolled + rows));
        }
    }

    /** The area's last row is the title's. */
    PaneView view(Rect area) {
        PreviewText preview = shown != null ? shown : PreviewText.note("", "");
        Text text = preview.text().at(preview.mark().from());
        Rect body = area.rows(0, area.height() - 1);
        Settings settings = editor.preferences.settings();
        LayoutOptions look = new LayoutOptions(settings.tabWidth(), false, preview.firstNumber() > 0, false, 0, 0);
        Layout layout = new Layout(text, look, body, ShownLines.ALL, numbered(preview));
        long top = Math.max(0, text.lineNumber() + scrolled - body.height() / 3);
        return new PaneView(
                area,
                layout,
                new Viewport(
                        text.atLine(top).offset(), layout.follow(Viewport.START).left()),
                Selections.at(text.offset()),
                new Colours(settings.syntax() ? preview.syntax().of(text, Progress.NONE) : null, preview.mark()),
                new StatusBar(preview.title(), List.of(), false));
    }

    private void take(@Nullable PreviewText next) {
        shown = next;
        scrolled = 0;
    }

    /** Loads the language too, which a frame must not wait for. */
    private static PreviewText lexed(PreviewText preview, Progress progress) {
        if (preview.text().length() > 0 && !preview.syntax().language().isPlain()) {
            long goal = Math.min(preview.mark().from(), preview.text().length() - 1);
            try {
                preview.syntax().exact(preview.text(), progress).kindAt(goal <= MOST_LEXED ? goal : 0);
            } catch (Failure noColours) {
                // The text is still worth showing.
            }
        }
        return preview;
    }

    private static VirtualText numbered(PreviewText preview) {
        long first = preview.firstNumber();
        VirtualText.LineNumbers numbers =
                new VirtualText.LineNumbers(first + preview.text().lineCount(), line -> first + line);
        return new VirtualText() {
            @Override
            public LineNumbers lineNumbers() {
                return numbers;
            }
        };
    }

    private record Colours(@Nullable Syntax syntax, Selection mark) implements Decorations {
        @Override
        public @Nullable LineTokens tokens(long lineStart) {
            Syntax known = syntax;
            if (known == null) {
                return null;
            }
            return offset -> known.tokenAt(lineStart + offset);
        }

        @Override
        public List<Mark> marks(long from, long to) {
            return List.of(new Mark(mark.from(), mark.to(), Role.MATCH));
        }
    }
}
