package dev.raze.editor.start.image;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.batch.ExitStatus;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.start.cli.Main;
import org.graalvm.nativeimage.RuntimeOptions;
import org.graalvm.nativeimage.VMRuntime;
import org.graalvm.nativeimage.c.function.CFunction;

/** Does for the native executable what the launcher does for a JVM. */
public final class NativeMain {
    private NativeMain() {}

    public static void main(String[] args) {
        try {
            HeapOptions.parse(System.getenv("RAZE_JAVA_OPTS"), processors()).forEach(RuntimeOptions::set);
        } catch (Failure invalid) {
            StandardStream.error().complain(String.valueOf(invalid.getMessage()));
            System.exit(ExitStatus.TROUBLE);
        }
        // An image that parses no options leaves this to the program. It fixes the heap's sizes, and handles SIGPIPE.
        VMRuntime.initialize();
        Main.main(args);
    }

    @CFunction("raze_processors")
    private static native int processors();
}
