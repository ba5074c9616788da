package dev.raze.editor.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What git ignores in one folder: the rules of its own .gitignore, then those of its parent folders. */
final class IgnoreRules {
    static final IgnoreRules NONE = new IgnoreRules(null, List.of(), "");

    private static final int MAX_FILE_BYTES = 8 << 20;

    private record IgnoreRule(PathPattern pattern, boolean ignores, boolean foldersOnly) {}

    private final @Nullable IgnoreRules outer;
    private final List<IgnoreRule> rules;

    /** The path from the rules' own folder to this one: empty, or ending in a slash. */
    private final String prefix;

    private IgnoreRules(@Nullable IgnoreRules outer, List<IgnoreRule> rules, String prefix) {
        this.outer = outer;
        this.rules = rules;
        this.prefix = prefix;
    }

    /** The rules that reach a folder from the rest of its repository; none if it is in no repository. */
    static IgnoreRules above(Path realFolder) throws IOException {
        Path top = realFolder;
        while (top != null && !isRepository(top)) {
            top = top.getParent();
        }
        IgnoreRules rules = NONE;
        for (Path at = top; at != null && !at.equals(realFolder); ) {
            Path name = realFolder.getName(at.getNameCount());
            rules = rules.withRulesIn(at).below(name.toString());
            at = at.resolve(name);
        }
        return rules;
    }

    /** The same rules, seen from a subfolder. */
    IgnoreRules below(String name) {
        return outer == null ? this : new IgnoreRules(outer.below(name), rules, prefix + name + "/");
    }

    /** With the folder's own rules in front. A repository starts afresh, even inside another. */
    IgnoreRules withRulesIn(Path folder) throws IOException {
        IgnoreRules inherited =
                isRepository(folder) ? NONE.with(gitFolder(folder).resolve("info/exclude")) : this;
        return inherited.with(folder.resolve(".gitignore"));
    }

    boolean ignores(String name, boolean isFolder) {
        if (outer == null) {
            return false;
        }
        String path = prefix.concat(name);
        for (int i = rules.size() - 1; i >= 0; i--) {
            IgnoreRule rule = rules.get(i);
            if ((isFolder || !rule.foldersOnly) && rule.pattern.matches(path)) {
                return rule.ignores;
            }
        }
        return outer.ignores(name, isFolder);
    }

    private IgnoreRules with(Path file) throws IOException {
        List<IgnoreRule> parsed = new ArrayList<>();
        for (String line : read(file).split("\n", -1)) {
            IgnoreRule rule = parse(line);
            if (rule != null) {
                parsed.add(rule);
            }
        }
        return parsed.isEmpty() ? this : new IgnoreRules(this, parsed, "");
    }

    private static @Nullable IgnoreRule parse(String line) {
        int end = line.length() - (line.endsWith("\r") ? 1 : 0);
        while (line.startsWith(" ", end - 1) && !line.startsWith("\\", end - 2)) {
            end--;
        }
        boolean negated = line.startsWith("!");
        boolean foldersOnly = line.startsWith("/", end - 1);
        String pattern = line.substring(negated ? 1 : 0, foldersOnly ? end - 1 : end);
        if (pattern.isEmpty() || line.startsWith("#")) {
            return null;
        }
        try {
            return new IgnoreRule(new PathPattern(pattern), !negated, foldersOnly);
        } catch (IllegalArgumentException e) {
            return null; // To git, a malformed pattern matches nothing.
        }
    }

    private static boolean isRepository(Path folder) {
        return Files.exists(folder.resolve(".git"));
    }

    /** In a linked work tree or a submodule, .git is a file that says where the real folder is. */
    private static Path gitFolder(Path repository) throws IOException {
        Path git = repository.resolve(".git");
        String pointer = read(git);
        if (!pointer.startsWith("gitdir:")) {
            return git;
        }
        try {
            Path linked =
                    repository.resolve(pointer.substring("gitdir:".length()).strip());
            return linked.resolve(read(linked.resolve("commondir")).strip());
        } catch (InvalidPathException e) {
            return git;
        }
    }

    /** The text of a regular file, or nothing. */
    private static String read(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return "";
        }
        if (Files.size(file) > MAX_FILE_BYTES) {
            throw new IOException(file + " is larger than 8 MB");
        }
        String text = new String(Files.readAllBytes(file), UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
