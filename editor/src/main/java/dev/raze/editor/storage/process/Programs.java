package dev.raze.editor.storage.process;

import dev.raze.editor.storage.disk.XdgFolders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the programs that commands name. It reads the disk. */
public record Programs(String searchPath) {
    public static Programs standard() {
        return new Programs(Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    /** The words of the first command whose program exists, with that program's full path; or null. */
    public @Nullable List<String> first(List<String> commands, Path folder) {
        for (String command : commands) {
            List<String> words = words(command);
            Path program = words.isEmpty() ? null : find(words.get(0), folder);
            if (program != null) {
                words.set(0, program.toString());
                return List.copyOf(words);
            }
        }
        return null;
    }

    /** The commands' programs, as a list for a message. */
    public static String names(List<String> commands) {
        return commands.stream()
                .flatMap(command -> words(command).stream().limit(1))
                .collect(Collectors.joining(", "));
    }

    /** Splits at blanks as a shell does, with quotes, backslashes and {@code ~/}, and expands nothing else. */
    public static List<String> words(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < command.length(); i++) {
            char next = command.charAt(i);
            if (quote == 0 && Character.isWhitespace(next)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
            } else if (word == null && command.startsWith("~/", i)) {
                word = new StringBuilder(XdgFolders.home().toString());
            } else {
                word = word == null ? new StringBuilder() : word;
                if (next == quote || (quote == 0 && (next == '"' || next == '\''))) {
                    quote = quote == 0 ? next : 0;
                } else {
                    boolean escapes = next == '\\' && quote != '\'' && i + 1 < command.length();
                    word.append(escapes ? command.charAt(++i) : next);
                }
            }
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }

    /** The search path for a child. It is never empty, since that too means the working folder. */
    String absoluteSearchPath() {
        String folders = String.join(File.pathSeparator, folders());
        return folders.isEmpty() ? "/dev/null" : folders;
    }

    /** The command with its program's full path, since Java would search every entry. A missing one fails to start. */
    List<String> located(List<String> command) {
        String name = command.get(0);
        if (name.contains(File.separator)) {
            return command;
        }
        Path found = find(name, Path.of(""));
        List<String> words = new ArrayList<>(command);
        words.set(0, found != null ? found.toString() : "/usr/bin/" + name);
        return words;
    }

    /** An empty or relative entry is passed over, since it would let a project supply the program. */
    private List<String> folders() {
        List<String> folders = new ArrayList<>();
        for (String entry : searchPath.split(File.pathSeparator, 0)) {
            if (new File(entry).isAbsolute()) {
                folders.add(entry);
            }
        }
        return folders;
    }

    private @Nullable Path find(String name, Path folder) {
        Stream<File> candidates = name.contains("/")
                ? Stream.of(name.startsWith("/") ? new File(name) : new File(folder.toFile(), name))
                : folders().stream().map(entry -> new File(entry, name));
        return candidates
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst()
                .orElse(null);
    }
}
