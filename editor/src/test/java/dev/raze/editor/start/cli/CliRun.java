package dev.raze.editor.start.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.raze.editor.scripts.batch.StandardStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * What one command line did, run in this process.
 *
 * @param out one char for each byte
 */
public record CliRun(int status, String out, String err) {
    static CliRun raze(Object... args) {
        return run("", false, args);
    }

    public static CliRun withInput(String input, Object... args) {
        return run(input, false, args);
    }

    static CliRun onTerminal(Object... args) {
        return run("", true, args);
    }

    private static CliRun run(String input, boolean terminal, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        var in = new ByteArrayInputStream(input.getBytes(ISO_8859_1));
        int status = Main.run(words, in, output(out, terminal), output(err, terminal));
        return new CliRun(status, out.toString(ISO_8859_1), err.toString(UTF_8));
    }

    private static StandardStream output(OutputStream stream, boolean terminal) {
        return new StandardStream(stream) {
            @Override
            protected boolean isTerminal() {
                return terminal;
            }
        };
    }
}
