package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.data.DataCommands;
import dev.raze.editor.scripts.interpreter.PipeCommand;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes a text through the first of its language's formatters that is installed.
 *
 * @param isLastResort whether it also takes a buffer that has none, whose formatter may still be any shell command
 */
public record ProgramFormatter(Editor editor, boolean isLastResort) implements FormatProvider {
    /** In a list of formatters, this one is raze's own command. */
    public static final String FORMAT_JSON = "format-json";

    /** Null if there is none. It reads the disk. */
    public static @Nullable String firstInstalled(List<String> commands, Programs programs, Path folder) {
        return commands.stream()
                .filter(command -> command.equals(FORMAT_JSON) || programs.first(List.of(command), folder) != null)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean handles(Buffer buffer) {
        return !buffer.language().formatters().isEmpty()
                && (isLastResort
                        || editor.<Boolean>awaitIo("Formatting", installed(buffer.language(), fileOf(buffer))));
    }

    @Override
    public Function<Progress, Text> formatterFor(Buffer buffer) {
        State state = editor.executor.awaitState(buffer);
        Language language = buffer.language();
        Path file = fileOf(buffer);
        return progress -> {
            Path folder = folderFor(language, file);
            String installed = firstInstalled(language.formatters(), Programs.standard(), folder);
            if (FORMAT_JSON.equals(installed)) {
                List<Selection> all = List.of(Selection.of(0, state.text().length()));
                return DataCommands.formatJson(state, all, file.toString(), progress)
                        .after();
            }
            String formatter = installed != null ? installed : firstKnownToShell(language, progress);
            String edition = language.is("rust") ? "RAZE_EDITION=" + quoted(RustEdition.of(file)) + " " : "";
            String command = "cd " + quoted(folder) + " || exit; export " + edition + "RAZE_FILE=" + quoted(file) + "; "
                    + formatter;
            return PipeCommand.filter(command, state.text(), state.conventions().ending(), progress);
        };
    }

    /** The nearest folder above a file that holds one of these names, or null. */
    static @Nullable Path nearestWith(Path file, List<String> names) {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            if (names.stream().map(folder::resolve).anyMatch(Files::exists)) {
                return folder;
            }
        }
        return null;
    }

    private static Supplier<Boolean> installed(Language language, Path file) {
        return () -> firstInstalled(language.formatters(), Programs.standard(), folderFor(language, file)) != null;
    }

    /** Formatters tell the syntax by the file's name, so a buffer that has none is given one. */
    private Path fileOf(Buffer buffer) {
        Path path = buffer.path();
        return path != null
                ? path.toAbsolutePath()
                : editor.environment
                        .folder()
                        .resolve("untitled" + buffer.language().usualExtension());
    }

    /** Some formatters look for their settings only where they run. The folder of a new file may not exist yet. */
    private static Path folderFor(Language language, Path file) {
        Path root = nearestWith(file, language.formatterRoot());
        return root != null ? root : Objects.requireNonNull(nearestWith(file, List.of(".")));
    }

    /** A command may begin with an assignment, a bracket, or a word of the shell's own, such as {@code cd}. */
    private static String firstKnownToShell(Language language, Progress progress) {
        for (String command : language.formatters()) {
            String word = Programs.names(List.of(command));
            if (!word.matches("[\\w.+/-]+")
                    || PipeCommand.filter("command -v " + word + "; true", Text.EMPTY, Ending.LF, progress)
                                    .length()
                            > 0) {
                return command;
            }
        }
        throw new Failure("no formatter for " + language.id() + " is installed; looked for "
                + Programs.names(language.formatters()));
    }

    private static String quoted(Object value) {
        return "'" + value.toString().replace("'", "'\\''") + "'";
    }
}
