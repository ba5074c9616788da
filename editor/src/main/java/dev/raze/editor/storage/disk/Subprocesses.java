package dev.raze.editor.storage.disk;

import java.util.List;
import java.util.Map;

/** Starts other programs in the user's own locale, which the launcher replaced so that Java reads names as UTF-8. */
public final class Subprocesses {
    private Subprocesses() {}

    public static ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        String original = environment.remove("RAZE_USER_LC_ALL");
        if (original != null && original.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (original != null) {
            environment.put("LC_ALL", original);
        }
        return builder;
    }
}
