package dev.raze.editor.storage.edits;

import java.nio.file.Path;
import java.util.List;

/**
 * Makes an empty file or folder, or renames or deletes one with all that it holds.
 *
 * @param target the new name for a rename, and otherwise the path again
 * @param newFolders how many of the folders above the target have to be made first
 */
public record FileOperation(Kind kind, Path path, Path target, int newFolders) implements EditStep {

    public enum Kind {
        CREATE,
        CREATE_FOLDER,
        RENAME,
        DELETE
    }

    @Override
    public List<Path> paths() {
        return List.of(path, target);
    }
}
