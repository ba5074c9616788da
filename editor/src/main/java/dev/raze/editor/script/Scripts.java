package dev.raze.editor.script;

import dev.raze.editor.command.Commands;
import dev.raze.editor.command.Registry;
import dev.raze.editor.file.Loader;
import dev.raze.editor.text.Failure;
import dev.raze.editor.text.Progress;
import dev.raze.editor.text.Text;
import java.nio.file.Path;

/** Where scripts start: their vocabulary, and their files. */
public final class Scripts {
    private static final int MOST_MEGABYTES = 64;
    private static final Registry REGISTRY = withControl(Commands.standard());

    private Scripts() {}

    /** The commands that a script can use with no editor. */
    public static Registry registry() {
        return REGISTRY;
    }

    /**
     * The source in a script file, whatever its encoding.
     *
     * @throws Failure if it cannot be read; the message does not name the file
     */
    public static String read(Path file) {
        Progress limit = (done, total) -> refuseIfLarge(Math.max(done, total));
        Text source = Loader.load(file, null, limit).text();
        refuseIfLarge(source.length());
        return source.toString();
    }

    private static void refuseIfLarge(long bytes) {
        if (bytes > MOST_MEGABYTES << 20) {
            throw new Failure("a script is at most " + MOST_MEGABYTES + " MB");
        }
    }

    private static Registry withControl(Registry standard) {
        return standard.with("Scripts", Control.commands(standard.call("insert").command()));
    }
}
