package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** How one server takes texts and positions: what it announced, corrected where it is known to do otherwise. */
final class Dialect {
    static final char REPLACEMENT = '\uFFFD';

    final ServerCapabilities capabilities;
    final boolean takesOpenAndClose;
    final TextDocumentSyncKind syncKind;
    final boolean takesSaves;
    final boolean wantsSavedText;

    private final PositionEncoding encoding;
    private final boolean overlooksLoneCr;

    Dialect(String program, InitializeResult result) {
        capabilities = Objects.requireNonNullElseGet(result.getCapabilities(), ServerCapabilities::new);
        if (program.equals("vue-language-server")) {
            leaveNamesToTypeScript(capabilities);
        }
        String name =
                result.getServerInfo() == null ? "" : result.getServerInfo().getName();
        // Before it named an encoding, pylsp counted code points. It also ends lines at form feeds and the like, so
        // only whole texts are sure to leave its copy right.
        boolean isPylsp = "pylsp".equals(name);
        // clangd ends lines only at LF, so each lone CR is sent as an LF, and its line numbers then match ours.
        overlooksLoneCr = "clangd".equals(name);
        encoding = Stream.of(PositionEncoding.values())
                .filter(known -> known.id.equals(capabilities.getPositionEncoding()))
                .findAny()
                .orElse(isPylsp ? PositionEncoding.UTF_32 : PositionEncoding.UTF_16);

        TextDocumentSyncOptions sync = syncOptions(capabilities.getTextDocumentSync());
        takesOpenAndClose = Boolean.TRUE.equals(sync.getOpenClose());
        syncKind = isPylsp
                ? TextDocumentSyncKind.Full
                : Objects.requireNonNullElse(sync.getChange(), TextDocumentSyncKind.None);
        takesSaves = isOffered(sync.getSave());
        wantsSavedText = takesSaves
                && sync.getSave().isRight()
                && Boolean.TRUE.equals(sync.getSave().getRight().getIncludeText());
    }

    /** Whether a capability, which may be absent, a flag or options, says yes. */
    static boolean isOffered(@Nullable Object capability) {
        Object value = capability instanceof Either<?, ?> either ? either.get() : capability;
        return value != null && !Boolean.FALSE.equals(value);
    }

    Positions positions(Text text) {
        return new Positions(text, encoding);
    }

    /** A range of a text as it is sent. JSON cannot hold invalid bytes. */
    String string(Text text, long from, long to) {
        char[] chars = text.string(from, to).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isHighSurrogate(chars[i])) {
                i++;
            } else if (Utf8.isStray(chars[i])) {
                chars[i] = REPLACEMENT;
            } else if (overlooksLoneCr && chars[i] == '\r' && (i + 1 == chars.length || chars[i + 1] != '\n')) {
                chars[i] = '\n';
            }
        }
        return new String(chars);
    }

    String string(Text text) {
        return string(text, 0, text.length());
    }

    /** Vue's server announces these, but answers only for styles, and would hide the server that knows the scripts. */
    private static void leaveNamesToTypeScript(ServerCapabilities announced) {
        announced.setHoverProvider(false);
        announced.setDefinitionProvider(false);
        announced.setTypeDefinitionProvider(false);
        announced.setImplementationProvider(false);
        announced.setReferencesProvider(false);
        announced.setRenameProvider(false);
        announced.setDocumentHighlightProvider(false);
        announced.setSignatureHelpProvider(null);
    }

    /** A bare kind is the older way to say that the server also wants to hear of opening, saving and closing. */
    private static TextDocumentSyncOptions syncOptions(
            @Nullable Either<TextDocumentSyncKind, TextDocumentSyncOptions> announced) {
        if (announced != null && announced.isRight()) {
            return announced.getRight();
        }
        TextDocumentSyncOptions options = new TextDocumentSyncOptions();
        if (announced != null && announced.getLeft() != TextDocumentSyncKind.None) {
            options.setOpenClose(true);
            options.setChange(announced.getLeft());
            options.setSave(true);
        }
        return options;
    }
}
