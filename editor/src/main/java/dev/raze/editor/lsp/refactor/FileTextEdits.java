package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.lsp.protocol.FileUris;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.TextEdits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** One file's part of a server's edit. All its ranges are in one text, whose version the server may have named. */
record FileTextEdits(Path file, @Nullable Integer version, List<TextEdit> edits) {
    /**
     * Reads either shape of an edit. It reads the disk.
     *
     * @throws Failure unless all of it is edits of files' texts
     */
    static List<FileTextEdits> of(@Nullable WorkspaceEdit edit) {
        Map<Path, FileTextEdits> files = new TreeMap<>();
        if (edit != null && edit.getDocumentChanges() != null) {
            for (Either<TextDocumentEdit, ResourceOperation> change : edit.getDocumentChanges()) {
                if (change == null || (change.isLeft() && !isWhole(change.getLeft()))) {
                    throw TextEdits.unreadable("the server");
                }
                if (change.isRight()) {
                    throw new Failure(
                            "that would " + change.getRight().getKind() + " a file, which a server may not do");
                }
                VersionedTextDocumentIdentifier id = change.getLeft().getTextDocument();
                add(files, id.getUri(), id.getVersion(), plain(change.getLeft()));
            }
        } else if (edit != null && edit.getChanges() != null) {
            edit.getChanges().forEach((uri, edits) -> add(files, uri, null, edits));
        }
        return List.copyOf(files.values());
    }

    private static boolean isWhole(TextDocumentEdit change) {
        return change.getTextDocument() != null
                && change.getTextDocument().getUri() != null
                && change.getEdits() != null
                && change.getEdits().stream().allMatch(Objects::nonNull);
    }

    private static List<TextEdit> plain(TextDocumentEdit change) {
        if (change.getEdits().stream().anyMatch(Either::isRight)) {
            throw new Failure("the server's edit holds a snippet, which only a completion may");
        }
        return change.getEdits().stream().map(Either::getLeft).toList();
    }

    private static void add(
            Map<Path, FileTextEdits> files, String uri, @Nullable Integer version, @Nullable List<TextEdit> edits) {
        if (edits == null || edits.isEmpty()) {
            return;
        }
        Path file = FileUris.toPath(uri);
        if (file == null) {
            throw new Failure("that would change what is not a file: " + Markup.brief(uri));
        }
        // Our versions count from 1, and some servers write 0 or -1 for none.
        Integer named = version != null && version > 0 ? version : null;
        files.computeIfAbsent(file, unused -> new FileTextEdits(file, named, new ArrayList<>()))
                .edits
                .addAll(edits);
    }
}
