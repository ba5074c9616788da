package dev.raze.editor.storage.project;

import dev.raze.editor.storage.repository.IgnoreRules;
import dev.raze.editor.storage.repository.Repository;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The regular files under a folder, depth first and in name order, without links, repositories of any name,
 * linked work trees, or what git ignores. A walk is lazy, and holds only the names in the folders it is in.
 */
public final class FileWalker implements Iterable<FileWalker.Entry> {
    /**
     * A file that the walk found.
     *
     * @param path the root as it was given, with the file's names after it
     * @param relative the path from the root, with {@code /} between names
     */
    public record Entry(Path path, String relative, BasicFileAttributes attributes) {}

    private static final Set<String> VERSION_CONTROL =
            Set.of(".git", ".hg", ".svn", ".bzr", ".jj", ".sl", ".pijul", "_darcs");

    private final Path root;
    private final @Nullable Glob glob;
    private final BiConsumer<Path, IOException> onError;
    private final boolean takesIgnored;
    private final @Nullable Predicate<Entry> leavesOut;

    /**
     * A tree that reads nothing until it is iterated.
     *
     * @param glob which files are wanted, or null for all
     * @param onError is told of each folder that is left out because it, or its ignore rules, cannot be read
     */
    public FileWalker(Path root, @Nullable Glob glob, BiConsumer<Path, IOException> onError) {
        this(root, glob, onError, false, null);
    }

    /**
     * The same, with more choice.
     *
     * @param leavesOut which files and folders are not wanted, or null for none
     */
    public FileWalker(
            Path root,
            @Nullable Glob glob,
            BiConsumer<Path, IOException> onError,
            boolean takesIgnored,
            @Nullable Predicate<Entry> leavesOut) {
        this.takesIgnored = takesIgnored;
        this.leavesOut = leavesOut;
        this.root = root;
        this.glob = glob;
        this.onError = onError;
    }

    @Override
    public Iterator<Entry> iterator() {
        return new Walk();
    }

    private record Folder(
            Iterator<Path> children,
            String prefix,
            @Nullable IgnoreRules rules) {}

    private final class Walk implements Iterator<Entry> {
        private final Deque<Folder> open = new ArrayDeque<>();
        private @Nullable Entry found;

        Walk() {
            try {
                enter(root, "", takesIgnored ? null : IgnoreRules.in(root));
            } catch (IOException e) {
                onError.accept(root, e);
            }
        }

        @Override
        public boolean hasNext() {
            while (found == null && !open.isEmpty()) {
                Folder folder = open.element();
                if (folder.children.hasNext()) {
                    visit(folder.children.next(), folder);
                } else {
                    open.pop();
                }
            }
            return found != null;
        }

        @Override
        public Entry next() {
            Entry entry = hasNext() ? found : null;
            if (entry == null) {
                throw new NoSuchElementException();
            }
            found = null;
            return entry;
        }

        private void visit(Path path, Folder folder) {
            String name = String.valueOf(path.getFileName());
            if (VERSION_CONTROL.contains(name) || (name.equals("CVS") && Files.exists(path.resolve("Entries")))) {
                return;
            }
            String relative = folder.prefix.concat(name);
            try {
                var attributes = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                Entry entry = new Entry(path, relative, attributes);
                IgnoreRules rules = folder.rules;
                if ((leavesOut != null && leavesOut.test(entry))
                        || (rules != null && rules.ignores(name, attributes.isDirectory()))) {
                    return;
                }
                if (attributes.isDirectory() && !Repository.isLinkedWorkTree(path)) {
                    enter(path, relative.concat("/"), rules == null ? null : rules.below(path));
                } else if (attributes.isRegularFile() && (glob == null || glob.matches(relative))) {
                    found = entry;
                }
            } catch (NoSuchFileException e) {
                // It was removed after its folder was listed, as the temporary file of a save is.
            } catch (IOException e) {
                onError.accept(path, e);
            }
        }

        private void enter(Path folder, String prefix, @Nullable IgnoreRules rules) throws IOException {
            List<Path> children = new ArrayList<>();
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
                for (Path child : listing) {
                    children.add(child);
                }
            } catch (DirectoryIteratorException e) {
                throw e.getCause();
            }
            // Only the root can have that name here, and then the user has asked for it.
            if (folder.endsWith(".git") || !Repository.isStore(folder, children)) {
                children.sort(null);
                open.push(new Folder(children.iterator(), prefix, rules));
            }
        }
    }
}
