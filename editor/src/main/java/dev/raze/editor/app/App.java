package dev.raze.editor.app;

/** The editor's entry point. */
public final class App {
    private App() {}

    /** Gives the exit code. */
    public static int run(Launch launch) {
        System.err.println("raze: this build only runs scripts (see --help)");
        return 2;
    }
}
