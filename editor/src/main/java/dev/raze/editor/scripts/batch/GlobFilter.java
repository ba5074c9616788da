package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.project.FileWalker;
import dev.raze.editor.storage.project.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Which of a directory's files the {@code --glob} options choose. It notes which of them have matched anything. */
public final class GlobFilter {
    /** One that ends in a slash is for folders. One with {@code !} in front leaves out folders as well as files. */
    private record Rule(String source, Glob glob, boolean foldersOnly) {}

    private final List<Rule> wanted = new ArrayList<>();
    private final List<Rule> unwanted = new ArrayList<>();
    private final Set<String> unmatched;

    public GlobFilter(List<String> patterns) {
        unmatched = new LinkedHashSet<>(patterns);
        for (String pattern : patterns) {
            boolean negated = pattern.startsWith("!");
            String glob = pattern.substring(negated ? 1 : 0);
            boolean foldersOnly = glob.endsWith("/");
            if (foldersOnly) {
                String folder = glob.substring(0, glob.length() - 1);
                glob = negated ? folder : (folder.contains("/") ? "" : "**/") + folder + "/**";
            }
            try {
                (negated ? unwanted : wanted).add(new Rule(pattern, Glob.of(glob), negated && foldersOnly));
            } catch (IllegalArgumentException e) {
                throw new Failure(String.valueOf(e.getMessage()));
            }
        }
    }

    /** For a file or a folder. */
    public boolean leavesOut(FileWalker.Entry entry) {
        return matches(unwanted, entry);
    }

    /** For a file under a folder that no walk finds, since it is not on the disk. */
    public boolean takes(Path folder, Path file) {
        String relative = folder.relativize(file).toString();
        Predicate<Rule> fits = rule -> !rule.foldersOnly && rule.glob.matches(relative);
        return (wanted.isEmpty() || wanted.stream().anyMatch(fits))
                && unwanted.stream().noneMatch(fits);
    }

    public boolean takes(FileWalker.Entry file) {
        return wanted.isEmpty() || matches(wanted, file);
    }

    /** For a file that no walk has led to, so that the folders above it have not been tested. */
    boolean takesListed(Path file) {
        Path named = file.normalize();
        Path here = Path.of("").toAbsolutePath();
        Path path = named.startsWith(here) ? here.relativize(named) : named;
        for (Path at = path; at != null; at = at.getParent()) {
            for (Rule rule : unwanted) {
                if (!(rule.foldersOnly && at.equals(path)) && rule.glob.matches(at.toString())) {
                    return false;
                }
            }
        }
        return wanted.isEmpty() || wanted.stream().anyMatch(rule -> rule.glob.matches(path.toString()));
    }

    /** The globs that have matched nothing, each given once. */
    List<String> takeUnmatched() {
        List<String> all = List.copyOf(unmatched);
        unmatched.clear();
        return all;
    }

    /** A glob with a slash may start from the directory that was named, or from where the user stands. */
    private boolean matches(List<Rule> rules, FileWalker.Entry entry) {
        boolean any = false;
        for (Rule rule : rules) {
            if ((!rule.foldersOnly || entry.attributes().isDirectory())
                    && (rule.glob.matches(entry.relative())
                            || rule.glob.matches(entry.path().normalize().toString()))) {
                unmatched.remove(rule.source);
                any = true;
            }
        }
        return any;
    }
}
