package dev.raze.editor.files;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.diff.TextDiff;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.LoadedFile;
import dev.raze.editor.file.Loader;
import dev.raze.editor.text.SizeLimit;
import dev.raze.editor.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file as it is now, and the edit that leads there from a text that the buffer has. */
record FileReading(LoadedFile file, Change change) {
    static FileReading of(Path path, @Nullable Encoding encoding, Text known, SizeLimit limit, Progress progress) {
        LoadedFile file = Loader.openDecompressing(path, encoding, limit).finish(progress);
        return new FileReading(file, TextDiff.between(known, file.text(), progress));
    }
}
