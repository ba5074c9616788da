package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file as it is now, and the edit that leads there from a text that the buffer has. */
record FileReading(LoadedFile file, Change change) {
    static FileReading of(Path path, @Nullable Encoding encoding, Text known, SizeLimit limit, Progress progress) {
        LoadedFile file = Loader.openDecompressing(path, encoding, limit).finish(progress);
        return new FileReading(file, TextDiff.between(known, file.text(), progress));
    }
}
