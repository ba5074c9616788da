package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.disk.FileStamp;

/** The file is not the one that the caller expected, so saving would lose somebody's work. */
public final class ChangedOnDisk extends Failure {
    private static final long serialVersionUID = 1;

    ChangedOnDisk(FileStamp found) {
        super(found.exists() ? "the file changed on disk since it was read" : "the file was deleted on disk");
    }
}
