package dev.raze.editor.cli;

import dev.raze.editor.file.Saver;
import dev.raze.editor.file.Status;
import dev.raze.editor.project.FileTree;
import dev.raze.editor.project.Glob;
import dev.raze.editor.text.Failure;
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
final class Inputs {
    private final Iterator<String> arguments;
    private final List<Glob> wanted = new ArrayList<>();
    private final List<Glob> unwanted = new ArrayList<>();
    private final Repeats repeats;
    private final Deque<Input> ready = new ArrayDeque<>();
    private Iterator<FileTree.Entry> walk = Collections.emptyIterator();

    /** Null once it has been handed out. */
    private @Nullable InputStream standardInput;

    Inputs(List<String> names, List<String> patterns, InputStream standardInput) {
        this.arguments = (names.isEmpty() ? List.of("-") : names).iterator();
        this.repeats = new Repeats(names);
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
                FileTree.Entry entry = walk.next();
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
    Input next() {
        return ready.remove();
    }

    private void expand(String name) {
        if (Arguments.isGarbled(name)) {
            ready.add(new Input.Unreachable(name, new Failure("the name is not UTF-8; name its directory instead")));
        } else if (!name.equals("-")) {
            try {
                visit(name, Path.of(name), false);
            } catch (InvalidPathException e) {
                ready.add(new Input.Unreachable(name, e));
            }
        } else if (standardInput != null) {
            ready.add(new Input.Stream(standardInput));
            standardInput = null;
        }
    }

    private void visit(String name, Path path, boolean walked) {
        try {
            Status status = Status.of(path);
            if (status.isFolder() && !walked) {
                walk = new FileTree(path, null, this::unreachable).iterator();
            } else if (repeats.isFirstVisit(path, status)) {
                ready.add(new Input.File(name, path, status, walked));
            }
        } catch (IOException e) {
            ready.add(new Input.Unreachable(name, e));
        }
    }

    private void unreachable(Path path, IOException cause) {
        ready.add(new Input.Unreachable(path.toString(), cause));
    }

    private boolean isWanted(FileTree.Entry entry) {
        return (wanted.isEmpty() || matches(wanted, entry))
                && !matches(unwanted, entry)
                && !Saver.isTemporary(entry.path());
    }

    /** A glob with a slash may start from the directory that was named, or from where the user stands. */
    private static boolean matches(List<Glob> globs, FileTree.Entry entry) {
        for (Glob glob : globs) {
            if (glob.matches(entry.relative())
                    || glob.matches(entry.path().normalize().toString())) {
                return true;
            }
        }
        return false;
    }
}
