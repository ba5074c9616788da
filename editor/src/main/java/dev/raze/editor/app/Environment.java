package dev.raze.editor.app;

import dev.raze.editor.file.XdgFolders;
import dev.raze.editor.script.Macros;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the editor takes from the world besides its terminal.
 *
 * @param folder where relative paths start
 * @param input standard input, unless that is the keyboard
 */
record Environment(
        Path folder, Path config, Path state, @Nullable InputStream input) {
    static Environment standard(boolean piped) {
        return new Environment(
                Path.of("").toAbsolutePath(), XdgFolders.config(), XdgFolders.state(), piped ? System.in : null);
    }

    Path configFile() {
        return config.resolve("config.toml");
    }

    /** A new store each time, so that an edited macro is read again. */
    Macros macros() {
        return new Macros(Vocabulary.registry(), config.resolve("macros"));
    }

    /** A path as the user knows it: relative, if it is under the working folder. */
    String nameOf(Path path) {
        Path plain = path.normalize();
        return (plain.startsWith(folder) && !plain.equals(folder) ? folder.relativize(plain) : plain).toString();
    }
}
