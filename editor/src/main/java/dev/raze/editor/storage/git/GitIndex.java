package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and changes what is staged. Its texts are bytes as git stores them, after filters and conversions. */
public record GitIndex(Git git, Progress progress) {
    private static final String PLAIN = "100644";
    private static final String EXECUTABLE = "100755";

    /** A file in the index or in a commit. */
    public record StoredFile(String mode, Text bytes) {}

    /** Stages these files as they are on disk. */
    public void stage(List<ChangedFile> files) {
        Stream<String> names = files.stream()
                .filter(ChangedFile::hasUnstaged)
                .flatMap(file ->
                        file.code().endsWith("R") ? Stream.of(file.origin(), file.name()) : Stream.of(file.name()));
        git.feed(progress, list(names), "update-index", "--add", "--remove", "--replace", "-z", "--stdin");
    }

    /** Gives these files their committed state in the index, and takes a rename back whole. */
    public void unstage(List<ChangedFile> files) {
        Text names = list(files.stream()
                .filter(ChangedFile::hasStaged)
                .flatMap(file ->
                        file.code().startsWith("R") ? Stream.of(file.origin(), file.name()) : Stream.of(file.name()))
                .map(Git::literal));
        // With no name, git would reset everything.
        if (names.length() > 0) {
            git.feed(progress, names, "reset", "-q", "--pathspec-from-file=-", "--pathspec-file-nul");
        }
    }

    /** Null if the index has no such file. */
    public @Nullable StoredFile staged(String name) {
        String[] entry = entry(git.read(progress, "ls-files", "--stage", "-z", "--", Git.literal(name)), name);
        if (entry != null && !entry[2].equals("0")) {
            throw new Failure(name + " has a conflict; settle it, save, and stage the whole file in git-changes");
        }
        return entry == null ? null : new StoredFile(entry[0], blob(entry[1]));
    }

    /** The last commit's file, under the name that it had there. Null if it is new. */
    public @Nullable StoredFile committed(String name) {
        if (git.head() == null) {
            return null;
        }
        String origin = originOf(name);
        String[] entry = entry(git.read(progress, "ls-tree", "-z", "HEAD", "--", Git.literal(origin)), origin);
        return entry == null || !entry[1].equals("blob") ? null : new StoredFile(entry[0], blob(entry[2]));
    }

    /** The name that a file has in the last commit, which there must be. It is another after {@code git mv}. */
    public String originOf(String name) {
        Iterator<String> fields = Git.fields(git.read(
                progress, "diff-index", "--cached", "-M", "--diff-filter=R", "--name-status", "-z", "HEAD", "--"));
        while (fields.hasNext()) {
            fields.next();
            String origin = Git.next(fields);
            if (Git.next(fields).equals(name)) {
                return origin;
            }
        }
        return name;
    }

    /** What the index starts from for a file that it lacks. */
    public StoredFile emptyFile(String name) {
        if (git.attempt(progress, list(Stream.of("./" + name)), "check-ignore", "-z", "--stdin")
                        .status()
                == 0) {
            throw new Failure("git ignores " + name);
        }
        boolean isExecutable = Files.isExecutable(git.pathOf(name))
                && !git.setting("bool", "core.fileMode", progress).equals("false");
        return new StoredFile(isExecutable ? EXECUTABLE : PLAIN, Text.EMPTY);
    }

    /** What git would store for a file with these bytes, in place of the staged ones. */
    public Text cleaned(String name, Text bytes, Text staged) {
        Text cleaned = blob(store(bytes, "--path=" + name));
        // Unlike "add", "hash-object" does not know that a file which was stored with CRLF keeps it.
        boolean keepsCrLf = staged.toString().contains("\r\n")
                && cleaned.toString().equals(bytes.toString().replace("\r\n", "\n"));
        return keepsCrLf ? bytes : cleaned;
    }

    /** Null takes the file out of the index. */
    public void put(String name, @Nullable StoredFile file) {
        if (file == null) {
            git.feed(progress, list(Stream.of(name)), "update-index", "--force-remove", "-z", "--stdin");
        } else {
            String entry = file.mode + " " + store(file.bytes, "--no-filters") + " 0\t" + name;
            git.feed(progress, list(Stream.of(entry)), "update-index", "-z", "--index-info");
        }
    }

    private String store(Text bytes, String conversion) {
        return git.feed(progress, bytes, "hash-object", "-w", conversion, "--stdin")
                .toString()
                .strip();
    }

    private Text blob(String id) {
        return git.read(progress, "cat-file", "blob", id);
    }

    /** The words before the tab in the first entry, if that is for this name and not for a file under it. */
    private static String @Nullable [] entry(Text listing, String name) {
        Iterator<String> entries = Git.fields(listing);
        String[] parts = entries.hasNext() ? entries.next().split("\t", 2) : null;
        Git.expect(parts == null || (parts.length == 2 && parts[0].split(" ", 0).length == 3));
        return parts != null && parts[1].equals(name) ? parts[0].split(" ", 0) : null;
    }

    private static Text list(Stream<String> fields) {
        return Text.of(fields.map(field -> field + "\0").collect(Collectors.joining()));
    }
}
