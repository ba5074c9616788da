package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a batch run is asked to do. The script comes from one of {@code lines}, {@code scriptFile} and {@code macro}.
 *
 * @param files files, directories, or - for standard input, which an empty list also means
 * @param listed the names that {@code --files-from} gave, if it was used
 * @param checks whether a file that changes makes the exit status 1
 * @param values what {@code --arg} gave
 * @param jobs how many files to handle at once, or null to let the run choose
 * @param encoding null to detect each file's encoding
 * @param decompresses whether a compressed input stands for the text inside it
 * @param language null to detect each file's language
 */
public record BatchOptions(
        List<String> lines,
        @Nullable String scriptFile,
        @Nullable String macro,
        OutputMode mode,
        List<String> files,
        @Nullable List<String> listed,
        boolean checks,
        List<String> globs,
        @Nullable Integer jobs,
        @Nullable Encoding encoding,
        @Nullable Language language,
        boolean decompresses,
        Map<String, String> values,
        boolean takesIgnored,
        boolean summarizes,
        @Nullable String undoPatch) {
    /** Every file under a folder, for a script that does not come from a command line. */
    static BatchOptions forFolder(Path folder) {
        List<String> files = List.of(folder.toString());
        return new BatchOptions(
                List.of(),
                null,
                null,
                OutputMode.DIFF,
                files,
                null,
                false,
                List.of(),
                null,
                null,
                null,
                false,
                Map.of(),
                false,
                false,
                null);
    }

    Language languageOf(String name, Text text) {
        return language != null ? language : Languages.BUILT_IN.detect(name, text);
    }

    boolean readsStandardInput() {
        return arguments().contains("-");
    }

    List<String> arguments() {
        return files.isEmpty() && listed == null ? List.of("-") : files;
    }

    /** The arguments, and then the listed names. */
    List<String> allNames() {
        List<String> names = new ArrayList<>(files);
        names.addAll(listed == null ? List.of() : listed);
        return names;
    }
}
