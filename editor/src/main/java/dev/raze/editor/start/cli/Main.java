package dev.raze.editor.start.cli;

import dev.raze.editor.display.terminal.SystemClipboard;
import dev.raze.editor.lsp.lifecycle.HealthReport;
import dev.raze.editor.scripts.batch.BatchRun;
import dev.raze.editor.scripts.batch.ErrorText;
import dev.raze.editor.scripts.batch.ExitStatus;
import dev.raze.editor.scripts.batch.ScriptEdits;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.scripts.batch.StreamingRun;
import dev.raze.editor.scripts.interpreter.CommandReference;
import dev.raze.editor.start.app.App;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.core.Environment;
import java.io.InputStream;

/** The program: it starts the editor, or runs a script over files. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, System.in, StandardStream.standard(), StandardStream.error()));
    }

    public static int run(String[] args, InputStream in, StandardStream out, StandardStream err) {
        try {
            Options options = FastOptionParser.parse(args);
            return run(options != null ? options : CommandLineParser.parse(args), in, out, err);
        } catch (RuntimeException | Error e) {
            err.complain(ErrorText.describe(e));
            return ExitStatus.TROUBLE;
        }
    }

    private static int run(Options options, InputStream in, StandardStream out, StandardStream err) {
        if (options.help || options.version || options.listCommands) {
            out.print(
                    options.help
                            ? CommandLineParser.help()
                            : options.version ? CommandLineParser.version() : commands());
            return ExitStatus.DONE;
        }
        if (options.health) {
            Config config = Config.load(Environment.standard().configFile());
            out.print(HealthReport.of(config, Programs.standard(), SystemClipboard.toolName(System.getenv())));
            return ExitStatus.DONE;
        }
        options.validate();
        Encoding encoding = options.encoding == null ? null : Encoding.named(options.encoding);
        if (options.review) {
            return App.review(ScriptEdits.of(options.forBatch(encoding, in), App::commands, in), err);
        }
        if (options.byLines) {
            return new StreamingRun(options.forBatch(encoding, in), App::commands, in, out, err).run();
        }
        if (options.hasScript()) {
            return new BatchRun(options.forBatch(encoding, in), App::commands, in, out, err).run();
        }
        return options.tutor ? App.tutor() : App.run(options.forEditor());
    }

    private static String commands() {
        return CommandReference.text(App.commands());
    }
}
