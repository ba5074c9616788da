package dev.raze.editor.lsp.protocol;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How to start a server.
 *
 * @param command the program's path, and its arguments
 * @param root the folder that it runs in and works on
 * @param options sent as its initialisation options, and as its settings
 */
public record ServerLaunch(List<String> command, Path root, Map<String, Object> options) {
    /** The program's name, for messages. */
    public String name() {
        return new File(command.get(0)).getName();
    }
}
