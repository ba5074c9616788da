package dev.raze.editor.workbench.core;

import dev.raze.editor.storage.disk.XdgFolders;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/**
 * What the editor takes from the world besides its terminal.
 *
 * @param folder where relative paths start
 * @param input standard input, unless that is the keyboard
 */
public record Environment(
        Path folder, Path config, Path state, @Nullable InputStream input, InstantSource clock) {
    static final String CONFIG_FILE = "config.toml";

    public static Environment standard() {
        return in(workingFolder(), false);
    }

    public static Path workingFolder() {
        return Path.of("").toAbsolutePath();
    }

    /** The standard one, with another folder as the working one. */
    public static Environment in(Path folder, boolean piped) {
        return new Environment(
                folder, XdgFolders.config(), XdgFolders.state(), piped ? System.in : null, InstantSource.system());
    }

    public Path configFile() {
        return config.resolve(CONFIG_FILE);
    }

    /** A path as the user knows it: relative, if it is under the working folder. */
    public String nameOf(Path path) {
        Path plain = path.normalize();
        return (plain.startsWith(folder) && !plain.equals(folder) ? folder.relativize(plain) : plain).toString();
    }
}
