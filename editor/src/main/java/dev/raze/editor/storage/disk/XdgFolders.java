package dev.raze.editor.storage.disk;

import java.nio.file.Path;

/** Where raze keeps its own files, by the XDG base directory rules. The folders may not exist yet. */
public final class XdgFolders {
    private XdgFolders() {}

    /** Settings and macros. */
    public static Path config() {
        return base("XDG_CONFIG_HOME", ".config");
    }

    /** History, recovery data and the error log. */
    public static Path state() {
        return base("XDG_STATE_HOME", ".local/state");
    }

    public static Path home() {
        String home = System.getenv("HOME");
        return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
    }

    private static Path base(String variable, String fallback) {
        String value = System.getenv(variable);
        Path base = value != null && Path.of(value).isAbsolute() ? Path.of(value) : home().resolve(fallback);
        return base.resolve("raze");
    }
}
