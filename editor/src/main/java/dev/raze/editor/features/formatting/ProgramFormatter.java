package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.interpreter.PipeCommand;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes a text through its language's formatter, in the file's folder, where formatters look for their settings. */
record ProgramFormatter(Path workingFolder, boolean onlyIfInstalled) implements FormatProvider {
    @Override
    public boolean handles(Buffer buffer) {
        String formatter = buffer.language().formatter();
        return formatter != null
                && (!onlyIfInstalled || Programs.standard().first(List.of(formatter), workingFolder) != null);
    }

    @Override
    public Function<Progress, Text> formatterFor(Buffer buffer) {
        String formatter = buffer.language().formatter();
        Path path = buffer.path();
        Path file = path != null ? path.toAbsolutePath() : workingFolder.resolve(buffer.name());
        // The folder of a new file may not exist yet.
        String command =
                "cd " + quoted(file.getParent()) + " 2>/dev/null; export RAZE_FILE=" + quoted(file) + "; " + formatter;
        Text text = buffer.text();
        Ending ending = buffer.conventions().ending();
        return progress -> PipeCommand.filter(command, text, ending, progress);
    }

    private static String quoted(@Nullable Path path) {
        return "'" + String.valueOf(path).replace("'", "'\\''") + "'";
    }
}
