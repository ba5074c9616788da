package dev.raze.editor.cli;

import dev.raze.editor.app.App;
import dev.raze.editor.app.Launch;
import dev.raze.editor.app.Vocabulary;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.script.Reference;
import java.io.InputStream;

/** The program: it starts the editor, or runs a script over files. */
public final class Main {
    static final int DONE = 0;
    static final int WOULD_CHANGE = 1;
    static final int TROUBLE = 2;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, System.in, Output.standard(), Output.error()));
    }

    static int run(String[] args, InputStream in, Output out, Output err) {
        try {
            Options options = Shortcut.parse(args);
            return run(options != null ? options : Syntax.parse(args), in, out, err);
        } catch (RuntimeException | Error e) {
            err.complain(Trouble.describe(e));
            return TROUBLE;
        }
    }

    private static int run(Options options, InputStream in, Output out, Output err) {
        if (options.help || options.version || options.listCommands) {
            out.print(options.help ? Syntax.help() : options.version ? Syntax.version() : commands());
            return DONE;
        }
        options.validate();
        Encoding encoding = options.encoding == null ? null : Encoding.named(options.encoding);
        if (options.hasScript()) {
            return new Batch(options, encoding, in, out, err).run();
        }
        return App.run(new Launch(Targets.parse(options.files), options.readOnly, options.encoding));
    }

    private static String commands() {
        return Reference.text(Vocabulary.registry());
    }
}
