package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import java.nio.file.Path;

/** The folder to save in does not exist. */
public final class FolderMissing extends Failure {
    private static final long serialVersionUID = 1;

    private final transient Path folder;

    FolderMissing(Path folder) {
        super("the folder " + folder + " does not exist");
        this.folder = folder;
    }

    /** The folder to create. If the file is a link, this is its target's folder. */
    public Path folder() {
        return folder;
    }
}
