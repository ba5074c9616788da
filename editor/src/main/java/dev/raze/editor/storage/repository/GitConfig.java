package dev.raze.editor.storage.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings of the system, the user and one repository, with the files that they include. */
final class GitConfig {
    private static final int MOST_DEPTH = 10;
    private static final int MOST_FILES = 200;

    private final Map<String, String> environment;
    private final Path gitFolder;
    /** By names such as core.excludesfile, in lower case but for a subsection. The last one read counts. */
    private final Map<String, String> values = new HashMap<>();

    private int files;

    GitConfig(Path gitFolder, Path commonFolder, Map<String, String> environment) throws IOException {
        this.environment = environment;
        this.gitFolder = gitFolder;
        if (!isTrue(environment.get("GIT_CONFIG_NOSYSTEM"))) {
            read(Path.of(environment.getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig")), 0);
        }
        String global = environment.get("GIT_CONFIG_GLOBAL");
        for (Path file :
                global != null ? List.of(Path.of(global)) : List.of(userFile("config"), home().resolve(".gitconfig"))) {
            read(file, 0);
        }
        read(commonFolder.resolve("config"), 0);
        if (isTrue(values.get("extensions.worktreeconfig"))) {
            read(gitFolder.resolve("config.worktree"), 0);
        }
    }

    /** The user's own ignore rules. */
    Path excludesFile(Path workTree) throws IOException {
        String named = values.get("core.excludesfile");
        return named == null ? userFile("ignore") : path(workTree, named);
    }

    boolean ignoresCase() {
        return isTrue(values.get("core.ignorecase"));
    }

    /** The bytes in the id of an object. */
    int idLength() {
        return "sha256".equals(values.get("extensions.objectformat")) ? 32 : 20;
    }

    private void read(Path file, int depth) throws IOException {
        if (depth > MOST_DEPTH || ++files > MOST_FILES || !Files.isReadable(file)) {
            return;
        }
        String section = "";
        for (String whole :
                GitFiles.read(file).replace("\r\n", "\n").replace("\\\n", "").split("\n", -1)) {
            String line = whole.strip();
            if (line.startsWith("[") && line.contains("]")) {
                int quote = line.indexOf('"');
                int close = line.indexOf(']');
                int lastQuote = quote < 0 || quote > close ? -1 : line.indexOf("\"]", quote + 1);
                section = lowerCase(line.substring(1, lastQuote < 0 ? close : quote))
                        + (lastQuote < 0 ? "" : "." + line.substring(quote + 1, lastQuote));
                line = line.substring(lastQuote < 0 ? close + 1 : lastQuote + 2).strip();
            }
            if (!line.isEmpty() && Character.isLetter(line.charAt(0))) {
                int equals = line.indexOf('=');
                String key = lowerCase(equals < 0 ? unquoted(line) : line.substring(0, equals));
                String value = equals < 0
                        ? "true"
                        : unquoted(line.substring(equals + 1).strip());
                values.put(section + "." + key, value);
                Path folder = file.resolveSibling("");
                if (key.equals("path") && includes(section, folder)) {
                    read(path(folder, value), depth + 1);
                }
            }
        }
    }

    private boolean includes(String section, Path folder) throws IOException {
        for (String kind : List.of("includeif.gitdir:", "includeif.gitdir/i:", "includeif.onbranch:")) {
            if (section.startsWith(kind)) {
                String glob = section.substring(kind.length());
                glob += glob.endsWith("/") ? "**" : "";
                if (kind.endsWith("branch:")) {
                    return matches(
                            "ref: refs/heads/" + glob,
                            GitFiles.read(gitFolder.resolve("HEAD")).strip());
                }
                String whole = glob.startsWith("~/") || glob.startsWith("./")
                        ? path(folder, glob).normalize().toString()
                        : glob.startsWith("/") ? glob : "**/" + glob;
                String real = gitFolder.toRealPath().toString();
                return kind.endsWith("/i:") ? matches(lowerCase(whole), lowerCase(real)) : matches(whole, real);
            }
        }
        return section.equals("include");
    }

    private static boolean matches(String glob, String path) {
        try {
            return new PathPattern(glob).matches(path.startsWith("/") ? path.substring(1) : path);
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    /** Without its quotes, escapes and comment. */
    private static String unquoted(String written) {
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        int kept = 0;
        for (int at = 0; at < written.length() && (quoted || "#;".indexOf(written.charAt(at)) < 0); at++) {
            char next = written.charAt(at);
            if (next == '"') {
                quoted = !quoted;
            } else {
                value.append(next == '\\' && at + 1 < written.length() ? written.charAt(++at) : next);
            }
            kept = quoted || !Character.isWhitespace(next) ? value.length() : kept;
        }
        return value.substring(0, kept);
    }

    private Path path(Path folder, String name) throws IOException {
        return name.startsWith("~/") ? GitFiles.resolve(home(), name.substring(2)) : GitFiles.resolve(folder, name);
    }

    private Path userFile(String name) {
        String folder = environment.getOrDefault("XDG_CONFIG_HOME", "");
        return (folder.isEmpty() ? home().resolve(".config") : Path.of(folder))
                .resolve("git")
                .resolve(name);
    }

    private Path home() {
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    }

    private static boolean isTrue(@Nullable String value) {
        return value != null && List.of("true", "yes", "on", "1").contains(lowerCase(value));
    }

    private static String lowerCase(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }
}
