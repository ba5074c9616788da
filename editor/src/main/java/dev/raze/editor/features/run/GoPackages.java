package dev.raze.editor.features.run;

import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the folder of a line of {@code go test}, which names only the file, and says the package when that has ended. */
final class GoPackages {
    private static final Pattern TEST_LINE = Pattern.compile("^\\s+[^\\s/:]+\\.go:\\d+: ");
    private static final Pattern SUMMARY = Pattern.compile("^(?:FAIL|ok)\\s+(\\S+)\\s");
    private static final Pattern MODULE = Pattern.compile("(?m)^module\\s+\"?([^\\s\"]+)");

    /** How far the output has been searched for a summary. */
    private long searched;

    private @Nullable String summarized;

    static boolean isTestLine(String line) {
        return TEST_LINE.matcher(line).find();
    }

    /** The package of the next summary that starts before an offset, or null. The lines must be asked for in order. */
    @Nullable
    String packageOf(Text line, long end) {
        if (searched <= line.offset()) {
            searched = line.offset();
            summarized = null;
        }
        for (Text at = line; summarized == null && searched < end; searched = at.nextLineStart()) {
            at = at.at(searched);
            Matcher summary = SUMMARY.matcher(ProblemScanner.lineOf(at));
            summarized = summary.find() ? summary.group(1) : null;
        }
        return summarized;
    }

    /** Where a package may be, the likeliest first: by the nearest go.mod, or else by the ends of its path. */
    static List<Path> foldersOf(String name, Path start) {
        List<Path> folders = new ArrayList<>();
        for (Path root = start; root != null && folders.isEmpty(); root = root.getParent()) {
            String module = moduleIn(root);
            if (module != null && (name + "/").startsWith(module + "/")) {
                folders.add(ProblemScanner.resolve(root, "." + name.substring(module.length())));
            }
        }
        for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
            folders.add(ProblemScanner.resolve(start, name.substring(slash + 1)));
        }
        return folders;
    }

    private static @Nullable String moduleIn(Path folder) {
        Path file = folder.resolve("go.mod");
        try {
            Matcher module = MODULE.matcher(Files.isRegularFile(file) ? Files.readString(file) : "");
            return module.find() ? module.group(1) : null;
        } catch (IOException unreadable) {
            return null;
        }
    }
}
