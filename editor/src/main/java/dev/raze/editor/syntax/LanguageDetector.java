package dev.raze.editor.syntax;

import dev.raze.editor.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which language a file is in. Names are compared in lower case. */
record LanguageDetector(Languages languages) {
    private static final int FIRST_LINE_BYTES = 200;

    /** Endings of copies, templates and compressed files, which say nothing of the language. */
    private static final Set<String> WRAPPERS = Set.of(
            "gz",
            "xz",
            "zst",
            "bz2",
            "in",
            "orig",
            "bak",
            "old",
            "new",
            "dist",
            "sample",
            "example",
            "default",
            "dpkg-dist",
            "dpkg-old",
            "rpmnew",
            "rpmsave");

    String detect(String path, Text text) {
        String lower = "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
        String id = byPath(lower.endsWith("~") ? lower.substring(0, lower.length() - 1) : lower);
        if (id == null) {
            Text first = text.at(0);
            id = byFirstLine(first.string(0, Math.min(first.lineEnd(), FIRST_LINE_BYTES)));
        }
        return id == null ? "plain" : id;
    }

    private @Nullable String byPath(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String id = name.isEmpty() ? null : languages.listing(LanguageKey.FILES, name);
        id = id != null ? id : byFolder(path, name);
        for (int dot = name.indexOf('.'); id == null && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            id = languages.listing(LanguageKey.FILES, "*" + name.substring(dot));
        }
        int last = name.lastIndexOf('.');
        if (id == null && last > 0 && isWrapper(name.substring(last + 1))) {
            id = byPath(path.substring(0, path.length() - name.length() + last));
        }
        int stemEnd = name.indexOf('.', 1);
        return id != null || stemEnd < 0 ? id : languages.listing(LanguageKey.FILES, name.substring(0, stemEnd) + ".*");
    }

    /** For entries such as {@code .ssh/config}, {@code cron.d/*} and {@code nginx/*.conf}. */
    private @Nullable String byFolder(String path, String name) {
        int end = path.length() - name.length();
        String folder = path.substring(path.lastIndexOf('/', end - 2) + 1, end);
        if (folder.length() <= 1) {
            return null;
        }
        for (String file : List.of(name, "*" + name.substring(Math.max(0, name.lastIndexOf('.'))), "*")) {
            String id = languages.listing(LanguageKey.FILES, folder + file);
            if (id != null) {
                return id;
            }
        }
        return null;
    }

    /** A number or a date is what rotation adds to a log's name. */
    private static boolean isWrapper(String ending) {
        return WRAPPERS.contains(ending) || withoutVersion(ending).isEmpty();
    }

    private @Nullable String byFirstLine(String line) {
        if (line.startsWith("#!")) {
            return languages.listing(LanguageKey.INTERPRETERS, interpreter(line));
        }
        for (String id : line.isEmpty() ? Set.<String>of() : languages.ids()) {
            if (languages.get(id).finds(LanguageKey.FIRST_LINE, line)) {
                return id;
            }
        }
        return null;
    }

    /** For {@code #!/usr/bin/env -S python3.12 -u}, "python". */
    private static String interpreter(String line) {
        for (String word : LanguageKey.words(line.substring(2))) {
            String name = word.substring(word.lastIndexOf('/') + 1);
            if (!name.isEmpty() && !name.equals("env") && !word.startsWith("-") && !word.contains("=")) {
                return withoutVersion(name);
            }
        }
        return "";
    }

    private static String withoutVersion(String name) {
        int end = name.length();
        while (end > 0 && "0123456789.-".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return name.substring(0, end);
    }
}
