package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Spelling;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** How grave a diagnostic is, the gravest first, and how it is drawn. */
enum Severity {
    ERROR("E", Role.ERROR, Role.ERROR_RANGE),
    WARNING("W", Role.WARNING, Role.WARNING_RANGE),
    NOTE("i", Role.HINT, Role.NOTE_RANGE);

    final String sign;
    final Role role;
    final Role rangeRole;

    Severity(String sign, Role role, Role rangeRole) {
        this.sign = sign;
        this.role = role;
        this.rangeRole = rangeRole;
    }

    static Severity of(Diagnostic diagnostic) {
        DiagnosticSeverity given = diagnostic.getSeverity();
        if (given == null || given == DiagnosticSeverity.Error) {
            return ERROR;
        }
        return given == DiagnosticSeverity.Warning ? WARNING : NOTE;
    }

    String word() {
        return Spelling.of(this);
    }
}
