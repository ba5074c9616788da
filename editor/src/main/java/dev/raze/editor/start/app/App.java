package dev.raze.editor.start.app;

import dev.raze.editor.display.device.NoTerminalException;
import dev.raze.editor.display.terminal.Console;
import dev.raze.editor.display.terminal.Tty;
import dev.raze.editor.display.view.Frame;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.NativeImage;
import dev.raze.editor.engine.text.Spool;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.features.review.CommandLineReview;
import dev.raze.editor.features.session.SessionRestorer;
import dev.raze.editor.features.tutor.PracticeFolder;
import dev.raze.editor.scripts.batch.ScriptEdits;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Environment;
import dev.raze.editor.workbench.core.ErrorLog;
import dev.raze.editor.workbench.core.Preferences;
import dev.raze.editor.workbench.task.EventQueue;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.EventLoop;
import dev.raze.editor.workbench.ui.Screen;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One editor with its screen and its features, from the first frame to the exit code. */
public final class App {
    final Editor editor;
    final Screen screen;
    final Dispatcher dispatcher;
    final EventLoop loop;
    final BufferOpener opener;

    /** Made when first needed, which is mostly after the first frame. */
    private @Nullable Features features;

    private boolean awaitsLanguageFiles;

    private App(Console console, EventQueue events, Environment environment, Config config) {
        editor = new Editor(console, events, environment, new Preferences(config), () -> features().registry);
        screen = new Screen(editor);
        dispatcher = new Dispatcher(editor, screen);
        loop = new EventLoop(editor, screen, dispatcher);
        opener = new BufferOpener(editor);
        editor.jobs.redrawBy(screen::draw);
    }

    /** With the user's config, which lacks the language files until the first frame is drawn. */
    static App forUser(Console console, EventQueue events, Environment environment, Config config) {
        App app = new App(console, events, environment, config);
        app.awaitsLanguageFiles = Files.exists(Config.languageFolder(environment.configFile()));
        return app;
    }

    /** An editor that nobody sees, with the standard settings. */
    static App headless(Environment environment) {
        return headless(environment, new EventQueue(), frame -> {});
    }

    static App headless(Environment environment, EventQueue events, Consumer<Frame> painter) {
        return new App(new HeadlessConsole(painter), events, environment, Config.DEFAULT);
    }

    /** Every command, to list or to parse with. Those that need the editor cannot be run from it. */
    public static Registry commands() {
        return headless(Environment.standard()).editor.registry();
    }

    /** Edits in the terminal, and gives the exit code. */
    public static int run(Launch launch) {
        return run(
                Environment.workingFolder(),
                app -> app.launch(launch),
                "to edit with no terminal, give a script with -e (see --help)");
    }

    /** Opens the tutorial, and gives the exit code. */
    public static int tutor() {
        try (PracticeFolder folder = PracticeFolder.createIn(Spool.folder())) {
            return run(folder.path(), app -> app.launch(PracticeFolder.LAUNCH), "run the tutorial in a terminal");
        }
    }

    /** Shows a script's changes in the review list, and gives the exit code. */
    public static int review(ScriptEdits edits, StandardStream err) {
        CommandLineReview review = new CommandLineReview(edits);
        int status = run(
                Environment.workingFolder(),
                app -> app.editor.events.post(() -> review.begin(app.editor, app.features().reviews)),
                "to see the changes with no terminal, use --diff");
        return Math.max(status, review.report(err));
    }

    private static int run(Path folder, Consumer<App> opening, String adviceWithoutTerminal) {
        // The native executable has no classes to load.
        Preloader preloader = NativeImage.ACTIVE ? null : Preloader.start(Environment.in(folder, false));
        EventQueue events = new EventQueue();
        try (Tty tty = Tty.open(events::add)) {
            Environment environment = Environment.in(folder, tty.hasPipedInput());
            Config config = preloader == null
                    ? Config.loadWithoutLanguageFiles(environment.configFile())
                    : preloader.awaitConfig();
            return forUser(tty, events, environment, config).edit(opening);
        } catch (NoTerminalException e) {
            throw new Failure(e.getMessage() + "; " + adviceWithoutTerminal);
        }
    }

    private int edit(Consumer<App> opening) {
        // A stack trace from another thread would be written over the screen.
        Thread.setDefaultUncaughtExceptionHandler((thread, bug) ->
                editor.events.post(() -> editor.messages.error(ErrorLog.report(bug, editor.environment.state()))));
        opening.accept(this);
        WarmUp.schedule(editor);
        try {
            start();
            return loop.run();
        } finally {
            stop();
        }
    }

    /** Opens what the command line asks for. */
    void launch(Launch launch) {
        if (launch.language() != null) {
            readLanguageFiles();
        }
        opener.launch(launch);
        if (launch.extras().contains(Launch.Extra.COMPARE)) {
            List<Buffer> sides = editor.workspace.buffers();
            if (sides.size() != 2) {
                throw new Failure("--compare was given the same file twice");
            }
            editor.events.post(() -> features().comparisons.open(sides.get(0), sides.get(1)));
        }
        if (launch.extras().contains(Launch.Extra.RESUME)) {
            new SessionRestorer(editor, opener).restore();
        }
        if (launch.extras().contains(Launch.Extra.RECOVER)) {
            editor.offer(() -> features().recovery.listWaitingWork());
        }
    }

    /** Draws the first frame, and only then starts what it could do without. */
    void start() {
        screen.update();
        readLanguageFiles();
        editor.markStarted();
        features().start();
        editor.events.requestFrame();
    }

    private void readLanguageFiles() {
        if (awaitsLanguageFiles) {
            awaitsLanguageFiles = false;
            editor.configure(Config.load(editor.environment.configFile()));
        }
    }

    void stop() {
        editor.guarded(editor.jobs::finishWriting);
        features().stop();
    }

    Features features() {
        if (features == null) {
            features = new Features(editor, screen, dispatcher, opener);
        }
        return features;
    }
}
