package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.Positions;
import org.eclipse.lsp4j.Diagnostic;

/** A diagnostic at a range of a buffer's text. Its reporter is a server, or the name of another source. */
public record PlacedDiagnostic(long from, long to, Diagnostic diagnostic, Object reporter) {
    /** The diagnostic with its severity and source, in as many lines as the server wrote. */
    public String describe() {
        return describe(diagnostic);
    }

    /** The diagnostic as the server would name it now. */
    public Diagnostic at(Positions positions) {
        Diagnostic moved = new Diagnostic();
        moved.setRange(positions.range(from, to));
        moved.setMessage(diagnostic.getMessage());
        moved.setSeverity(diagnostic.getSeverity());
        moved.setSource(diagnostic.getSource());
        moved.setCode(diagnostic.getCode());
        moved.setTags(diagnostic.getTags());
        moved.setRelatedInformation(diagnostic.getRelatedInformation());
        moved.setData(diagnostic.getData());
        return moved;
    }

    static String describe(Diagnostic diagnostic) {
        String source = diagnostic.getSource() == null ? "" : " [" + diagnostic.getSource() + "]";
        return Severity.of(diagnostic).word() + ": " + Markup.plain(diagnostic.getMessage()) + source;
    }

    Severity severity() {
        return Severity.of(diagnostic);
    }

    public boolean touches(long start, long end) {
        return from <= end && to >= start;
    }
}
