package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.builtin.BuiltinCommands;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.io.InputStream;
import java.nio.file.Path;

/** Where scripts start: their vocabulary, and their files. */
public final class Scripts {
    private static final int MOST_MEGABYTES = 64;
    private static final Registry REGISTRY = BuiltinCommands.standard().withLazily(Scripts::withControl);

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
        return read(Loader.open(file, null));
    }

    /** As {@link #read(Path)}, to the end of a stream. */
    public static String read(InputStream in) {
        return read(Loader.open(in, null));
    }

    private static String read(Loader loader) {
        LoadedFile loaded = loader.finish((done, total) -> refuseIfLarge(Math.max(done, total)));
        refuseIfLarge(loaded.text().length());
        String source = loaded.text().toString();
        if (!loaded.encoding().charset().name().startsWith("UTF-")) {
            refuseIfNotWestern(loaded.text(), source);
        }
        return source;
    }

    /** Windows-1252 is only a guess. Its accents mostly stand alone, where other code pages give runs of high bytes. */
    private static void refuseIfNotWestern(Text text, String source) {
        for (int at = 1; at < source.length(); at++) {
            if (source.charAt(at - 1) > 0x7F && source.charAt(at) > 0x7F) {
                long line = text.at(Utf8.encode(source.substring(0, at)).length).lineNumber() + 1;
                throw new Failure("line " + line + " is in a code page that cannot be told; save the script as UTF-8");
            }
        }
    }

    private static void refuseIfLarge(long bytes) {
        if (bytes > MOST_MEGABYTES << 20) {
            throw new Failure("a script is at most " + MOST_MEGABYTES + " MB");
        }
    }

    private static Registry withControl(Registry standard) {
        return standard.with(
                        "Scripts",
                        ControlCommands.commands(standard.call("insert").command()))
                .with("Scripts", CheckCommands.commands());
    }
}
