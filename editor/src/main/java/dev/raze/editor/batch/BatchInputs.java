package dev.raze.editor.batch;

import dev.raze.editor.base.Failure;
import dev.raze.editor.file.FileStatus;
import dev.raze.editor.project.FileWalker;
import dev.raze.editor.project.Glob;
import dev.raze.editor.save.Saver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the arguments stand for, in order, each file once. Directories are walked only as far as is needed. */
final class BatchInputs {
    private final Iterator<String> arguments;
    private final List<Glob> wanted = new ArrayList<>();
    private final List<Glob> unwanted = new ArrayList<>();
    private final DuplicateFiles duplicates;
    private final Deque<BatchInput> ready = new ArrayDeque<>();
    private Iterator<FileWalker.Entry> walk = Collections.emptyIterator();

    /** Null once it has been handed out. */
    private @Nullable InputStream standardInput;

    BatchInputs(List<String> names, List<String> patterns, InputStream standardInput) {
        this.arguments = (names.isEmpty() ? List.of("-") : names).iterator();
        this.duplicates = new DuplicateFiles(names);
        this.standardInput = standardInput;
        for (String pattern : patterns) {
            try {
                boolean negated = pattern.startsWith("!");
                (negated ? unwanted : wanted).add(Glob.of(pattern.substring(negated ? 1 : 0)));
            } catch (IllegalArgumentException e) {
                throw new Failure(String.valueOf(e.getMessage()));
            }
        }
    }

    boolean hasNext() {
        while (ready.isEmpty()) {
            if (walk.hasNext()) {
                FileWalker.Entry entry = walk.next();
                if (isWanted(entry)) {
                    visit(entry.path().toString(), entry.path(), true);
                }
            } else if (arguments.hasNext()) {
                expand(arguments.next());
            } else {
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

    private void visit(String name, Path path, boolean walked) {
        try {
            FileStatus status = FileStatus.of(path);
            if (status.isFolder() && !walked) {
                walk = new FileWalker(path, null, this::unreachable).iterator();
            } else if (duplicates.isFirstVisit(path, status)) {
                ready.add(new BatchInput.File(name, path, status, walked));
            }
        } catch (IOException e) {
            ready.add(new BatchInput.Unreachable(name, e));
        }
    }

    private void unreachable(Path path, IOException cause) {
        ready.add(new BatchInput.Unreachable(path.toString(), cause));
    }

    private boolean isWanted(FileWalker.Entry entry) {
        return (wanted.isEmpty() || matches(wanted, entry))
                && !matches(unwanted, entry)
                && !Saver.isTemporary(entry.path());
    }

    /** A glob with a slash may start from the directory that was named, or from where the user stands. */
    private static boolean matches(List<Glob> globs, FileWalker.Entry entry) {
        for (Glob glob : globs) {
            if (glob.matches(entry.relative())
                    || glob.matches(entry.path().normalize().toString())) {
                return true;
            }
        }
        return false;
    }
}
