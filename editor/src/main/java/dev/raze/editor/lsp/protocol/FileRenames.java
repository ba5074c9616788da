package dev.raze.editor.lsp.protocol;

import dev.raze.editor.storage.project.Glob;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** The messages about a file or folder that the user renames. Each goes only to a server whose filters take it. */
public record FileRenames(Path from, Path to, boolean isFolder) {
    /** Gives the edit that mends what refers to it, or null. */
    public CompletableFuture<WorkspaceEdit> will(ServerSession session) {
        return isWanted(session, FileOperationsServerCapabilities::getWillRename)
                ? session.server.getWorkspaceService().willRenameFiles(params())
                : CompletableFuture.completedFuture(null);
    }

    public void did(ServerSession session) {
        session.fileChanged(from, FileChangeType.Deleted);

        if (isWanted(session, FileOperationsServerCapabilities::getDidRename)) {
            session.server.getWorkspaceService().didRenameFiles(params());
        }
    }

    private RenameFilesParams params() {
        return new RenameFilesParams(List.of(new FileRename(FileUris.of(from), FileUris.of(to))));
    }

    private boolean isWanted(
            ServerSession session, Function<FileOperationsServerCapabilities, FileOperationOptions> kind) {
        return Optional.ofNullable(session.capabilities().getWorkspace())
                .map(WorkspaceServerCapabilities::getFileOperations)
                .map(kind)
                .map(FileOperationOptions::getFilters)
                .orElse(List.of())
                .stream()
                .anyMatch(this::passes);
    }

    private boolean passes(FileOperationFilter filter) {
        FileOperationPattern pattern = filter.getPattern();
        if (pattern == null
                || pattern.getGlob() == null
                || !"file".equals(Objects.requireNonNullElse(filter.getScheme(), "file"))
                || (isFolder ? "file" : "folder").equals(pattern.getMatches())) {
            return false;
        }
        boolean ignoresCase = pattern.getOptions() != null
                && Boolean.TRUE.equals(pattern.getOptions().getIgnoreCase());
        UnaryOperator<String> folded = text -> ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
        try {
            return Glob.of(folded.apply(pattern.getGlob()))
                    .matches(folded.apply(from.toString().substring(1)));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
