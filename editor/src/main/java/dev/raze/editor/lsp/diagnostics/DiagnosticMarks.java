package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Underlines diagnostics, and puts a sign in the gutter where each begins, or at the fold that hides it. */
final class DiagnosticMarks implements Decorations {
    private final List<PlacedDiagnostic> diagnostics;
    private final Map<Long, PlacedDiagnostic> gravestByLine = new HashMap<>();
    private final boolean showsMessages;

    /** The diagnostics are those in view, the gravest first. */
    DiagnosticMarks(Text text, List<PlacedDiagnostic> diagnostics, ShownLines lines, boolean showsMessages) {
        this.showsMessages = showsMessages;
        this.diagnostics = diagnostics;
        Text at = text;
        for (PlacedDiagnostic one : diagnostics) {
            at = at.at(one.from());
            gravestByLine.putIfAbsent(lines.standIn(at.lineNumber()), one);
        }
    }

    @Override
    public List<Mark> marks(long from, long to) {
        List<Mark> marks = new ArrayList<>();
        for (int i = diagnostics.size() - 1; i >= 0; i--) {
            PlacedDiagnostic one = diagnostics.get(i);
            if (one.touches(from, to)) {
                marks.add(new Mark(one.from(), Math.max(one.to(), one.from() + 1), one.severity().rangeRole));
            }
        }
        return marks;
    }

    @Override
    public @Nullable GutterMark gutterMark(long line) {
        PlacedDiagnostic gravest = gravestByLine.get(line);
        return gravest == null ? null : new GutterMark(gravest.severity().sign, gravest.severity().role, false);
    }

    @Override
    public @Nullable LineNote lineNote(long line) {
        PlacedDiagnostic gravest = showsMessages ? gravestByLine.get(line) : null;
        return gravest == null
                ? null
                : new LineNote(
                        " " + Markup.brief(Markup.plain(gravest.diagnostic().getMessage())), gravest.severity().role);
    }
}
