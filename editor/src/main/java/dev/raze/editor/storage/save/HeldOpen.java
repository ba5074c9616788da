package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.OpenFiles;
import dev.raze.editor.engine.text.Utf8;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells whether a program that waits for raze has a file open, and so would never see a new file take its name. */
final class HeldOpen {
    /** A caller waits for us, so what it has open is looked up once. */
    private static final Set<Path> BY_CALLERS = ofCallers();

    private HeldOpen() {}

    static boolean byCaller(Path file) throws IOException {
        // What crontab has open cannot be seen, since it runs with rights of its own.
        String name = String.valueOf(file.getFileName());
        if (name.equals("crontab") || name.startsWith("crontab.")) {
            return true;
        }
        for (Path open : BY_CALLERS) {
            if (open.endsWith(name) && open.equals(file.toRealPath())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a process is this one or waits for it, and so writes nothing at its old position afterwards. */
    static boolean isCaller(long pid) {
        ProcessHandle caller = ProcessHandle.current();
        while (caller != null && caller.pid() != pid) {
            caller = caller.parent().orElse(null);
        }
        return caller != null;
    }

    private static Set<Path> ofCallers() {
        Set<Path> files = new HashSet<>();
        ProcessHandle caller = ProcessHandle.current().parent().orElse(null);
        for (; caller != null && caller.pid() > 1; caller = caller.parent().orElse(null)) {
            String script = scriptOf(caller);
            for (Path open : OpenFiles.of(caller.pid())) {
                if (open.isAbsolute() && !String.valueOf(open.getFileName()).equals(script)) {
                    files.add(open);
                }
            }
        }
        return files;
    }

    /** The name of the script that a shell runs. It reads that as it goes, and must go on seeing the old one. */
    private static String scriptOf(ProcessHandle process) {
        List<String> words;
        try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/cmdline")) {
            words = List.of(Utf8.decode(in.readAllBytes()).split("\0", -1));
        } catch (IOException unknown) {
            return "";
        }
        for (String word : words.subList(1, words.get(0).endsWith("sh") ? words.size() : 1)) {
            if (!word.startsWith("-")) {
                return word.substring(word.lastIndexOf('/') + 1);
            }
        }
        return "";
    }
}
