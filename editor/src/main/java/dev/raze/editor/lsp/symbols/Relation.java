package dev.raze.editor.lsp.symbols;

import dev.raze.editor.lsp.protocol.Capability;
import org.eclipse.lsp4j.ServerCapabilities;

/** What other places a name can lead to. */
enum Relation {
    DEFINITION("definition", "Definitions:"),
    TYPE_DEFINITION("type definition", "Type definitions:"),
    IMPLEMENTATION("implementation", "Implementations:"),
    REFERENCE("reference", "References:"),
    CALLER("caller", "Callers:");

    final String word;
    final String title;

    Relation(String word, String title) {
        this.word = word;
        this.title = title;
    }

    Capability capability() {
        return switch (this) {
            case DEFINITION -> ServerCapabilities::getDefinitionProvider;
            case TYPE_DEFINITION -> ServerCapabilities::getTypeDefinitionProvider;
            case IMPLEMENTATION -> ServerCapabilities::getImplementationProvider;
            case REFERENCE -> ServerCapabilities::getReferencesProvider;
            case CALLER -> ServerCapabilities::getCallHierarchyProvider;
        };
    }

    /** Whether a single place is shown in a list too, and not gone to. */
    boolean isListed() {
        return this == REFERENCE || this == CALLER;
    }
}
