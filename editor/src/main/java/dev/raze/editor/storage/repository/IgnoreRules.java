package dev.raze.editor.storage.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What git ignores in one folder: by the rules of its own .gitignore, then of its parent folders, then of the repository
 * and the user. A tracked file is never ignored. For one thread.
 */
public final class IgnoreRules {
    private record IgnoreRule(PathPattern pattern, boolean ignores, boolean foldersOnly) {}

    /** The rules of one file, which lies {@code depth} characters into a path from the root. */
    private record RuleFile(
            List<IgnoreRule> rules, int depth, @Nullable RuleFile outer) {}

    /** The index is read only once a rule has matched. */
    private static final class WorkTree {
        final @Nullable Repository repository;
        final boolean ignoresCase;
        private @Nullable TrackedFiles tracked;

        WorkTree(@Nullable Repository repository) {
            this.repository = repository;
            ignoresCase = repository != null && repository.ignoresCase();
        }

        TrackedFiles tracked() throws IOException {
            if (tracked == null) {
                // Set first, so that an index which cannot be read is reported only once.
                tracked = TrackedFiles.NONE;
                tracked = repository == null ? tracked : repository.tracked();
            }
            return tracked;
        }
    }

    private final WorkTree tree;
    private final @Nullable RuleFile innermost;
    /** The path from the root to this folder: empty, or ending in a slash. */
    private final String prefix;
    /** Whether the folder is ignored as a whole, and is entered only for its tracked files. */
    private final boolean ignoresAll;

    private IgnoreRules(WorkTree tree, @Nullable RuleFile innermost, String prefix, boolean ignoresAll) {
        this.tree = tree;
        this.innermost = innermost;
        this.prefix = prefix;
        this.ignoresAll = ignoresAll;
    }

    /** The rules in a folder that was asked for by name, and so is not ignored itself. It need not be in a repository. */
    public static IgnoreRules in(Path folder) throws IOException {
        Path real = folder.toRealPath();
        Repository repository = Repository.of(real);
        IgnoreRules rules = new IgnoreRules(new WorkTree(repository), null, "", false);
        for (Path file : repository == null ? List.<Path>of() : repository.excludeFiles()) {
            rules = Files.isReadable(file) ? rules.with(GitFiles.read(file)) : rules;
        }
        Path at = repository == null ? real : repository.root();
        rules = rules.withRulesIn(at);
        while (!at.equals(real)) {
            at = at.resolve(real.getName(at.getNameCount()));
            rules = rules.entering(at, false);
        }
        return rules;
    }

    /** The rules in a subfolder. A repository starts afresh, even inside another. */
    public IgnoreRules below(Path subfolder) throws IOException {
        return Repository.isRoot(subfolder)
                ? in(subfolder)
                : entering(subfolder, matches(String.valueOf(subfolder.getFileName()), true));
    }

    /** Whether a file, or a subfolder with all that it holds, is ignored. */
    public boolean ignores(String name, boolean isFolder) throws IOException {
        if (!matches(name, isFolder)) {
            return false;
        }
        String path = prefix.concat(name);
        return !tree.tracked().has(path) && !(isFolder && tree.tracked().hasUnder(path));
    }

    private IgnoreRules entering(Path subfolder, boolean ignored) throws IOException {
        return new IgnoreRules(tree, innermost, prefix + subfolder.getFileName() + "/", ignored).withRulesIn(subfolder);
    }

    private boolean matches(String name, boolean isFolder) {
        for (RuleFile file = innermost; file != null && !ignoresAll; file = file.outer) {
            String path = folded(prefix.substring(file.depth).concat(name));
            for (int i = file.rules.size() - 1; i >= 0; i--) {
                IgnoreRule rule = file.rules.get(i);
                if ((isFolder || !rule.foldersOnly) && rule.pattern.matches(path)) {
                    return rule.ignores;
                }
            }
        }
        return ignoresAll;
    }

    private IgnoreRules withRulesIn(Path folder) throws IOException {
        return with(GitFiles.read(folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS));
    }

    private IgnoreRules with(String lines) {
        List<IgnoreRule> parsed = new ArrayList<>();
        for (String line : folded(lines).split("\n", -1)) {
            IgnoreRule rule = parse(line);
            if (rule != null) {
                parsed.add(rule);
            }
        }
        return parsed.isEmpty()
                ? this
                : new IgnoreRules(tree, new RuleFile(parsed, prefix.length(), innermost), prefix, ignoresAll);
    }

    private String folded(String text) {
        return tree.ignoresCase ? text.toLowerCase(Locale.ROOT) : text;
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
}
