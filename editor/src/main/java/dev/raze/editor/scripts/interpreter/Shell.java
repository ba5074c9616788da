package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.process.ChildProcess;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;

/** Runs a shell command as a filter, with a script's values in its environment. */
public final class Shell {
    /** In bytes. Linux starts no program with a variable of 128 KB. */
    public static final int LONGEST_VALUE = 100_000;

    private Shell() {}

    /** The environment variable that holds a value. */
    static String variable(String name) {
        return "RAZE_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** A command of the user's, with each value as {@code RAZE_NAME}. */
    public static ProcessBuilder withValues(String command, Map<String, String> values) {
        ProcessBuilder builder = ChildProcess.usersShell(command);
        values.forEach((name, value) -> {
            if (value.indexOf(0) < 0 && Utf8.encode(value).length <= LONGEST_VALUE) {
                builder.environment().put(variable(name), value);
            } else if (command.contains(variable(name))) {
                throw new Refusal("$" + name + " is too long for the environment, or holds a NUL");
            }
        });
        return builder;
    }

    /** What a program writes when it is given the input. */
    static Text filter(ProcessBuilder builder, Text input, Progress progress) {
        try {
            ChildProcess.Result result = ChildProcess.run(builder, input, progress);
            if (result.status() != 0) {
                String said = Quoting.visible(result.errors().replaceAll("\\s+", " "));
                throw new Failure(
                        "the command exited with status " + result.status() + (said.isEmpty() ? "" : ": " + said));
            }
            return result.output();
        } catch (IOException e) {
            throw new Refusal("cannot run the command: " + e.getMessage());
        }
    }
}
