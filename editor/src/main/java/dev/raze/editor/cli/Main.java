package dev.raze.editor.cli;

import dev.raze.editor.app.App;
import dev.raze.editor.app.Launch;
import dev.raze.editor.app.Vocabulary;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.script.CommandReference;
import java.io.InputStream;

/** The program: it starts the editor, or runs a script over files. */
public final class Main {
    static final int DONE = 0;
    static final int WOULD_CHANGE = 1;
    static final int TROUBLE = 2;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, System.in, StandardStream.standard(), StandardStream.error()));
    }

    static int run(String[] args, InputStream in, StandardStream out, StandardStream err) {
        try {
            Options options = FastOptionParser.parse(args);
            return run(options != null ? options : CommandLineParser.parse(args), in, out, err);
        } catch (RuntimeException | Error e) {
            err.complain(ErrorText.describe(e));
            return TROUBLE;
        }
    }

    private static int run(Options options, InputStream in, StandardStream out, StandardStream err) {
        if (options.help || options.version || options.listCommands) {
            out.print(
                    options.help
                            ? CommandLineParser.help()
                            : options.version ? CommandLineParser.version() : commands());
            return DONE;
        }
        options.validate();
        Encoding encoding = options.encoding == null ? null : Encoding.named(options.encoding);
        if (options.hasScript()) {
            return new BatchRun(options, encoding, in, out, err).run();
        }
        return App.run(new Launch(TargetParser.parse(options.files), options.readOnly, options.encoding));
    }

    private static String commands() {
        return CommandReference.text(Vocabulary.registry());
    }
}
