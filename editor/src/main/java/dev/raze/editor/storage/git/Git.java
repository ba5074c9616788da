package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.process.ChildProcess;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.storage.repository.Repository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The program git, in one work tree. Files have git's names for them, which start at the root. */
public record Git(Repository repository) {
    /** When git starts raze as its editor, these would point at that command's repository or its temporary index. */
    private static final List<String> UNWANTED_VARIABLES = List.of(
            "GIT_DIR",
            "GIT_WORK_TREE",
            "GIT_COMMON_DIR",
            "GIT_INDEX_FILE",
            "GIT_PREFIX",
            "GIT_LITERAL_PATHSPECS",
            "GIT_GLOB_PATHSPECS",
            "GIT_ICASE_PATHSPECS",
            "GIT_AUTHOR_DATE");

    public Path root() {
        return repository.root();
    }

    /** Git's name for a real path under the root. */
    public String nameOf(Path file) {
        return root().relativize(file).toString().replace(File.separatorChar, '/');
    }

    public Path pathOf(String name) {
        try {
            return root().resolve(name);
        } catch (InvalidPathException e) {
            throw new Failure("the name " + name + " is not valid UTF-8");
        }
    }

    /** The commit that is checked out, or null before the first. */
    public @Nullable String head() {
        try {
            return repository.headId();
        } catch (IOException e) {
            throw new Failure("cannot read the repository: " + IoErrors.of(e));
        }
    }

    /** A setting as git reads it, as a "bool" or a "path"; empty if it is not set. */
    String setting(String type, String name, Progress progress) {
        return attempt(progress, Text.EMPTY, "config", "--type=" + type, "--get", name)
                .output()
                .toString()
                .strip();
    }

    Text read(Progress progress, String... arguments) {
        return feed(progress, Text.EMPTY, arguments);
    }

    /** Gives the output, or fails with what git said. */
    Text feed(Progress progress, Text input, String... arguments) {
        ChildProcess.Result result = attempt(progress, input, arguments);
        if (result.status() != 0) {
            throw new Failure(explain(result.errors()));
        }
        return result.output();
    }

    ChildProcess.Result attempt(Progress progress, Text input, String... arguments) {
        ProcessBuilder command = command(arguments);
        // Looking must not lock the index against the user's own git.
        command.environment().put("GIT_OPTIONAL_LOCKS", "0");
        return run(command, input, progress);
    }

    ProcessBuilder command(String... arguments) {
        if (Programs.standard().first(List.of("git"), root()) == null) {
            throw new Failure("git is not installed, or not on the PATH");
        }
        List<String> words = new ArrayList<>(List.of("git"));
        words.addAll(List.of(arguments));
        ProcessBuilder command = ChildProcess.builder(words).directory(root().toFile());
        command.environment().keySet().removeAll(UNWANTED_VARIABLES);
        // If this repository is damaged, git must not go on to one further up, which nobody has trusted.
        command.environment().put("GIT_CEILING_DIRECTORIES", String.valueOf(root().getParent()));
        return command;
    }

    /** A git that is stopped gets the time to remove its lock. */
    static ChildProcess.Result run(ProcessBuilder command, Text input, Progress progress) {
        try {
            return ChildProcess.run(command, input, progress, ChildProcess::stop);
        } catch (IOException e) {
            throw new Failure("cannot run git: " + IoErrors.of(e));
        }
    }

    /** A name as a pathspec without wildcards. Git's option for that would reach the hooks, and break their patterns. */
    static String literal(String name) {
        return ":(literal)" + name;
    }

    /** The fields of an output in which each ends in a NUL. */
    static Iterator<String> fields(Text output) {
        List<String> fields = List.of(output.toString().split("\0", -1));
        return fields.subList(0, fields.size() - 1).iterator();
    }

    /** Fails unless what git wrote has the form that it documents. Another program may stand in for it on the PATH. */
    static void expect(boolean isWellFormed) {
        if (!isWellFormed) {
            throw new Failure("git's answer is not in the expected form");
        }
    }

    static String next(Iterator<String> fields) {
        expect(fields.hasNext());
        return fields.next();
    }

    private String explain(String errors) {
        Path lock = repository.ownFile("index.lock");
        if (errors.contains("index.lock") && Files.exists(lock)) {
            return "the index is locked: wait for the other git, or if none runs, delete " + lock;
        }
        return "git says: " + errors.replaceAll("(?m)^(fatal|error): ", "").replaceAll("\\s*\n\\s*", " ");
    }
}
