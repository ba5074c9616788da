package dev.raze.editor.start.image;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.batch.ExitStatus;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.start.cli.Main;
import java.util.Map;
import org.graalvm.nativeimage.RuntimeOptions;
import org.graalvm.nativeimage.VMRuntime;

/** Does for the native executable what the launcher does for a JVM. */
public final class NativeMain {
    private NativeMain() {}

    public static void main(String[] args) {
        try {
            for (Map.Entry<String, Object> option :
                    HeapOptions.parse(System.getenv("RAZE_JAVA_OPTS")).entrySet()) {
                RuntimeOptions.set(option.getKey(), option.getValue());
            }
        } catch (Failure invalid) {
            StandardStream.error().complain(String.valueOf(invalid.getMessage()));
            System.exit(ExitStatus.TROUBLE);
        }
        // An image that parses no options leaves this to the program. It fixes the heap's sizes, and handles SIGPIPE.
        VMRuntime.initialize();
        Main.main(args);
    }
}
