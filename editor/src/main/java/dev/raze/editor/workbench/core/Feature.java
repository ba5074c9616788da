package dev.raze.editor.workbench.core;

import dev.raze.editor.scripts.command.Registry;

/**
 * One part of the editor that plugs into the rest. Its constructor only stores what it is given, since features are also
 * made to list their commands and to warm up the JVM. All else waits for {@link #start}.
 */
public interface Feature {
    /** Adds its commands. */
    default Registry register(Registry registry) {
        return registry;
    }

    /** Begins to listen, draw and work. It is called once, after the first frame. */
    default void start() {}

    /**
     * The editor is ending.
     *
     * @param quit whether the user asked for that, and so has answered for all unsaved work
     */
    default void stop(boolean quit) {}
}
