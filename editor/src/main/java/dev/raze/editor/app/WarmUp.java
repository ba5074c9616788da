package dev.raze.editor.app;

import dev.raze.editor.command.Brackets;
import dev.raze.editor.config.Settings;
import dev.raze.editor.terminal.Console;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Types into a copy of the editor that nobody sees, once, so that the JVM has compiled a keystroke's path before the
 * user's first key. Texts are immutable, so the copy can have the real one.
 */
final class WarmUp implements Console {
    private static final int KEYS = 400;
    private static final int ROWS = 5;
    private static final List<String> STROKES =
            List.of("a", "b", "c", "space", "d", "e", "backspace", "f", "g", "left");

    private WarmUp() {}

    static void start(Editor real) {
        Buffer shown = real.buffer();
        Text text = shown.text();
        Settings settings = shown.settings();

        Thread thread = new Thread(() -> type(text, settings, real.environment), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void type(Text text, Settings settings, Environment environment) {
        Editor editor = new Editor(new WarmUp(), new EventQueue(), environment, new Preferences());
        editor.workspace.show(new Buffer("warm-up", text, settings));
        Dispatcher dispatcher = new Dispatcher(editor);
        for (int i = 0; i < KEYS; i++) {
            dispatcher.dispatch(Key.parse(STROKES.get(i % STROKES.size())));
            editor.buffer().changeMarks.of(editor.buffer().document(), editor.jobs);
            Brackets.beside(editor.buffer().text(), editor.buffer().text().offset());
            editor.screen.draw();
        }
    }

    @Override
    public int width() {
        return 80;
    }

    @Override
    public int height() {
        return ROWS;
    }

    @Override
    public void draw(Frame frame) {}

    @Override
    public void setTitle(String title) {}

    @Override
    public void copyToClipboard(byte[] text) {}

    @Override
    public byte @Nullable [] readClipboard() {
        return null;
    }

    @Override
    public void setMouse(boolean reported) {}

    @Override
    public void suspend() {}

    @Override
    public void invalidate() {}

    @Override
    public void close() {}
}
