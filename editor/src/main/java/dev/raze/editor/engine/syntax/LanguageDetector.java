package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which language a file is in. Names are compared in lower case. */
record LanguageDetector(Languages languages, Text text) {
    private static final int FIRST_LINE_BYTES = 200;

    /** Enough to get past a licence. */
    private static final int HEAD_BYTES = 8192;

    /** Endings of copies, templates and compressed files, which say nothing of the language. */
    private static final Set<String> WRAPPERS = Set.of(
            "gz",
            "xz",
            "zst",
            "bz2",
            "in",
            "inc",
            "tmpl",
            "tpl",
            "template",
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

    String detect(String path) {
        String lower = "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
        String id = byPath(lower.endsWith("~") ? lower.substring(0, lower.length() - 1) : lower);
        id = id != null ? id : byFirstLine(head(Math.min(text.at(0).lineEnd(), FIRST_LINE_BYTES)));
        return id == null ? "plain" : id;
    }

    private @Nullable String byPath(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String id = name.isEmpty() ? null : byEntry(name);
        id = id != null ? id : byFolder(path, name);
        for (int dot = name.indexOf('.'); id == null && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            id = byEntry("*" + name.substring(dot));
        }
        int last = name.lastIndexOf('.');
        if (id == null && last > 0 && isWrapper(name.substring(last + 1))) {
            id = byPath(path.substring(0, path.length() - name.length() + last));
        }
        int stemEnd = name.indexOf('.', 1);
        return id != null || stemEnd < 0 ? id : byEntry(name.substring(0, stemEnd) + ".*");
    }

    /** For entries such as {@code .ssh/config}, {@code nginx/*.conf}, and {@code cron.d/*} for names with no dot. */
    private @Nullable String byFolder(String path, String name) {
        int end = path.length() - name.length();
        String folder = path.substring(path.lastIndexOf('/', end - 2) + 1, end);
        if (folder.length() <= 1) {
            return null;
        }
        String id = byEntry(folder + name);
        return id != null
                ? id
                : byEntry(folder + "*" + (name.contains(".") ? name.substring(name.lastIndexOf('.')) : ""));
    }

    private @Nullable String byEntry(String entry) {
        String owner = languages.listing(LanguageKey.FILES, entry);
        boolean isUsers = owner != null && languages.isSetByUser(owner, LanguageKey.FILES);
        List<String> sharers = isUsers ? List.of() : languages.allListing(LanguageKey.SHARED_FILES, entry);
        String id = sharers.isEmpty() ? null : byTypicalLine(sharers);
        return id != null ? id : owner;
    }

    /** The earliest line that is typical of one of the languages decides. */
    private @Nullable String byTypicalLine(List<String> ids) {
        for (String line : head(HEAD_BYTES).replace('\r', '\n').split("\n", -1)) {
            for (String id : ids) {
                if (languages.get(id).finds(LanguageKey.TYPICAL_LINE, line)) {
                    return id;
                }
            }
        }
        return null;
    }

    private String head(long bytes) {
        return text.string(0, Math.min(text.length(), bytes));
    }

    /** A number or a date is what rotation adds to a log's name. */
    private static boolean isWrapper(String ending) {
        return WRAPPERS.contains(ending) || withoutVersion(ending).isEmpty();
    }

    private @Nullable String byFirstLine(String line) {
        Language named = line.contains("-*-") || line.contains("vim:") ? byModeLine(line) : null;
        if (named != null) {
            return named.id();
        }
        if (line.startsWith("#!")) {
            return languages.listing(LanguageKey.INTERPRETERS, interpreter(line).toLowerCase(Locale.ROOT));
        }
        for (String id : line.isEmpty() ? Set.<String>of() : languages.ids()) {
            if (languages.get(id).finds(LanguageKey.FIRST_LINE, line)) {
                return id;
            }
        }
        return null;
    }

    /** As Emacs and vim are told: {@code -*- mode: sh -*-} or {@code vim: ft=sh}. */
    private @Nullable Language byModeLine(String line) {
        Matcher mode = Pattern.compile("(?:-\\*-.*?\\b[Mm]ode:|-\\*-|vim:.*\\b(?:ft|filetype)=) *([\\w+#-]*[\\w+#])")
                .matcher(line);
        return mode.find() ? languages.named(mode.group(1)) : null;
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
