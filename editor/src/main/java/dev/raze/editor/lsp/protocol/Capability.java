package dev.raze.editor.lsp.protocol;

import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;

/** A request that a server may offer. Naming one loads nothing of LSP4J, so a file with no server can ask. */
public enum Capability {
    ANY,
    CALL_HIERARCHY,
    CODE_ACTION,
    COMPLETION,
    DEFINITION,
    DIAGNOSTIC,
    DOCUMENT_FORMATTING,
    DOCUMENT_HIGHLIGHT,
    DOCUMENT_SYMBOL,
    HOVER,
    IMPLEMENTATION,
    INLAY_HINT,
    REFERENCES,
    RENAME,
    SIGNATURE_HELP,
    TYPE_DEFINITION,
    WORKSPACE_SYMBOL;

    /** What a server has announced of it: null, a flag or options. */
    @Nullable
    Object in(ServerCapabilities announced) {
        return switch (this) {
            case ANY -> true;
            case CALL_HIERARCHY -> announced.getCallHierarchyProvider();
            case CODE_ACTION -> announced.getCodeActionProvider();
            case COMPLETION -> announced.getCompletionProvider();
            case DEFINITION -> announced.getDefinitionProvider();
            case DIAGNOSTIC -> announced.getDiagnosticProvider();
            case DOCUMENT_FORMATTING -> announced.getDocumentFormattingProvider();
            case DOCUMENT_HIGHLIGHT -> announced.getDocumentHighlightProvider();
            case DOCUMENT_SYMBOL -> announced.getDocumentSymbolProvider();
            case HOVER -> announced.getHoverProvider();
            case IMPLEMENTATION -> announced.getImplementationProvider();
            case INLAY_HINT -> announced.getInlayHintProvider();
            case REFERENCES -> announced.getReferencesProvider();
            case RENAME -> announced.getRenameProvider();
            case SIGNATURE_HELP -> announced.getSignatureHelpProvider();
            case TYPE_DEFINITION -> announced.getTypeDefinitionProvider();
            case WORKSPACE_SYMBOL -> announced.getWorkspaceSymbolProvider();
        };
    }
}
