package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.project.FileWalker;
import dev.raze.editor.storage.save.Saver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the arguments stand for, in order, each file once. Directories are walked only as far as is needed. */
final class BatchInputs {
    private final Iterator<String> arguments;
    private final Iterator<String> listed;
    private final BatchOptions options;
    private final GlobFilter globs;
    /** The script and the undo patch, by their file keys. A walk leaves them out. */
    private final Set<Object> ownFiles = new HashSet<>();

    private final DuplicateFiles duplicates;
    private final Deque<BatchInput> ready = new ArrayDeque<>();
    private Iterator<FileWalker.Entry> walk = Collections.emptyIterator();

    /** The directory being walked, until it has given a text file. */
    private @Nullable String emptySoFar;
    /** Null once it has been handed out. */
    private @Nullable InputStream standardInput;

    BatchInputs(BatchOptions options, List<Path> ownFiles, InputStream standardInput) {

        this.options = options;
        arguments = options.arguments().iterator();
        listed = options.listed() == null
                ? Collections.emptyIterator()
                : options.listed().iterator();
        this.duplicates = new DuplicateFiles(options.allNames());
        this.standardInput = standardInput;
        globs = new GlobFilter(options.globs());
        for (Path own : ownFiles) {
            try {
                this.ownFiles.add(keyOf(own.toRealPath(), Files.readAttributes(own, BasicFileAttributes.class)));
            } catch (IOException notAFile) {
                // Then no walk finds it.
            }
        }
    }

    boolean hasNext() {
        while (ready.isEmpty()) {
            if (walk.hasNext()) {
                FileWalker.Entry entry = walk.next();
                if (isWanted(entry)) {
                    if (emptySoFar != null && (options.decompresses() || !Loader.isBinary(entry.path()))) {
                        emptySoFar = null;
                    }
                    visit(entry.path().toString(), entry.path(), true);
                }
            } else if (emptySoFar != null) {
                ready.add(new BatchInput.Notice(emptySoFar, "no file matched" + whyNone()));
                emptySoFar = null;
            } else if (arguments.hasNext()) {
                expand(arguments.next());
            } else if (listed.hasNext()) {
                visitListed(listed.next());
            } else if (options.listed() != null) {
                // A hook's list often has no file that a glob matches, which is not worth a message.
                break;
            } else {
                for (String glob : globs.takeUnmatched()) {
                    ready.add(new BatchInput.Notice("--glob '" + glob + "'", "matched no file"));
                }
                break;
            }
        }
        return !ready.isEmpty();
    }

    /** Only after {@link #hasNext}. */
    BatchInput next() {
        return ready.remove();
    }

    private void expand(String name) {
        if (ArgumentCheck.isGarbled(name)) {
            ready.add(
                    new BatchInput.Unreachable(name, new Failure("the name is not UTF-8; name its directory instead")));
        } else if (!name.equals("-")) {
            try {
                visit(name, Path.of(name), false);
            } catch (InvalidPathException e) {
                ready.add(new BatchInput.Unreachable(name, e));
            }
        } else if (standardInput != null) {
            ready.add(new BatchInput.Stream(standardInput));
            standardInput = null;
        }
    }

    /** A listed file is taken or left as a walk would, except that git's ignore rules do not apply. */
    private void visitListed(String name) {
        try {
            Path path = Path.of(name);
            if (globs.takesListed(path)) {
                BasicFileAttributes attributes =
                        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (attributes.isRegularFile() && !ownFiles.contains(keyOf(path, attributes))) {
                    visit(name, path, true);
                } else if (attributes.isDirectory()) {
                    ready.add(new BatchInput.Notice(name, "a listed directory is passed over"));
                }
            }
        } catch (IOException | InvalidPathException e) {
            ready.add(new BatchInput.Unreachable(name, e));
        }
    }

    private void visit(String name, Path path, boolean walked) {
        try {
            FileStatus status = FileStatus.of(path);
            if (status.isFolder() && !walked) {
                walk = new FileWalker(path, null, this::unreachable, options.takesIgnored(), globs::leavesOut)
                        .iterator();
                emptySoFar = name;
            } else if (duplicates.isFirstVisit(path, status)) {
                ready.add(new BatchInput.File(name, path, status, walked));
            }
        } catch (IOException e) {
            ready.add(new BatchInput.Unreachable(name, e));
        }
    }

    private void unreachable(Path path, IOException cause) {
        emptySoFar = null;
        ready.add(new BatchInput.Unreachable(path.toString(), cause));
    }

    private boolean isWanted(FileWalker.Entry entry) {
        return globs.takes(entry)
                && !Saver.isTemporary(entry.path())
                && !ownFiles.contains(keyOf(entry.path(), entry.attributes()));
    }

    private String whyNone() {
        return options.takesIgnored() || !options.globs().isEmpty()
                ? ""
                : " (binary files are left out, and without --no-ignore so are those that git ignores)";
    }

    private static Object keyOf(Path path, BasicFileAttributes attributes) {
        return attributes.fileKey() != null
                ? attributes.fileKey()
                : path.toAbsolutePath().normalize();
    }
}
