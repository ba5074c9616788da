package dev.raze.editor.start.app;

import dev.raze.editor.display.terminal.SimulatedTerminal;
import dev.raze.editor.engine.base.NativeImage;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.config.Settings;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Environment;
import dev.raze.editor.workbench.task.EventQueue;
import java.util.List;

/**
 * Types into a headless editor, once, so that the JIT has compiled a keystroke's path before the user's first key. Texts
 * are immutable, so it can have the real one. Only features that stay in memory are started, so it writes no
 * file and runs no program.
 */
final class WarmUp {
    private static final int KEYS = 500;
    private static final List<String> STROKES =
            List.of("a", "b", "c", " ", "d", "e", "\177", "f", "g", "(", ")", "\033[D");

    private WarmUp() {}

    /** A timer runs after a frame, so a key that was pressed during the start is answered first. */
    static void schedule(Editor real) {
        if (!NativeImage.ACTIVE) {
            real.timers.after(0, () -> start(real));
        }
    }

    private static void start(Editor real) {
        Text text = real.buffer().text();
        Settings settings = real.buffer().settings();
        Language language = real.buffer().language();
        Thread thread = new Thread(() -> type(text, language, settings, real.environment), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    static void type(Text text, Language language, Settings settings, Environment environment) {
        EventQueue events = new EventQueue();
        SimulatedTerminal terminal = new SimulatedTerminal(events::add);
        App app = App.headless(environment, events, terminal::draw);
        Buffer buffer = new Buffer("warm-up", text, settings, app.editor.now());
        buffer.setLanguage(language);
        buffer.configure(settings);
        app.editor.workspace.show(buffer);
        app.features().startInMemory();
        LineChanges changes = LineChanges.NONE;
        for (int i = 0; i < KEYS; i++) {
            terminal.press(STROKES.get(i % STROKES.size()));
            app.loop.turn();
            // The gutter does this for each key, but only in a buffer with a file.
            changes = changes.update(buffer.document());
        }
        // Links the other commands, which the real editor then makes quickly.
        app.editor.registry().all();
    }
}
