package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.terminal.NoTerminalException;
import dev.raze.editor.terminal.Tty;

/** The editor's entry point. */
public final class App {
    private App() {}

    /** Gives the exit code. */
    public static int run(Launch launch) {
        EventQueue events = new EventQueue();
        try (Tty tty = Tty.open(events::add)) {
            Editor editor = new Editor(tty, events, Environment.standard(tty.hasPipedInput()));
            // A stack trace from another thread would be written over the screen.
            Thread.setDefaultUncaughtExceptionHandler((thread, bug) ->
                    events.post(() -> editor.complain(ErrorLog.report(bug, editor.environment.state()))));
            editor.opening.launch(launch);
            editor.afterInput(() -> WarmUp.start(editor));
            return new EventLoop(editor).run();
        } catch (NoTerminalException e) {
            throw new Failure(e.getMessage() + "; to edit with no terminal, give a script with -e (see --help)");
        }
    }
}
