package dev.raze.editor.storage.repository;

import dev.raze.editor.storage.disk.FileIdentity;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A git work tree. Every method but {@link #root} reads the disk anew, and any thread may call it. */
public final class Repository {
    static final String SYMBOLIC = "ref: ";

    private static final String BRANCHES = "refs/heads/";
    private static final int MOST_HOPS = 5;
    private static final int SHORT_ID = 7;
    private static final int LARGEST_TREE = 64 << 20;

    private final Path root;
    private final Path gitFolder;
    /** What the work trees of one repository share. */
    private final Path commonFolder;

    private final GitConfig config;

    Repository(Path root, Map<String, String> environment) throws IOException {
        this.root = root;
        gitFolder = gitFolder(root);
        commonFolder = GitFiles.resolve(
                gitFolder, GitFiles.read(gitFolder.resolve("commondir")).strip());
        config = new GitConfig(gitFolder, commonFolder, environment);
    }

    /** The innermost work tree that holds a file or a folder, which need not exist. */
    public static @Nullable Repository of(Path path) throws IOException {
        for (Path at = FileIdentity.realLocation(path); at != null; at = at.getParent()) {
            if (isRoot(at)) {
                return new Repository(at, System.getenv());
            }
        }
        return null;
    }

    public static boolean isRoot(Path folder) {
        return Files.exists(folder.resolve(".git"));
    }

    /** Whether a folder with these entries is what git or Subversion keeps a history in, as a bare repository is. */
    public static boolean isStore(Path folder, List<Path> entries) {
        if (entries.contains(folder.resolve("HEAD"))) {
            boolean hasObjects = entries.contains(folder.resolve("objects"));
            // A copy may lack the empty folder of references that are all packed.
            boolean hasReferences =
                    entries.contains(folder.resolve("refs")) || entries.contains(folder.resolve("packed-refs"));
            return hasObjects && hasReferences && namesCommit(folder.resolve("HEAD"));
        }
        return entries.contains(folder.resolve("format")) && Files.exists(folder.resolve("db/fs-type"));
    }

    private static boolean namesCommit(Path head) {
        try {
            return Files.isSymbolicLink(head)
                    || GitFiles.read(head).strip().matches("ref:\\s*refs/.+|\\p{XDigit}{40,64}");
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** Whether a folder is a second checkout of some repository, as {@code git worktree add} makes. */
    public static boolean isLinkedWorkTree(Path folder) throws IOException {
        return Files.isRegularFile(folder.resolve(".git"))
                && Files.exists(gitFolder(folder).resolve("commondir"));
    }

    /** A real path. */
    public Path root() {
        return root;
    }

    /** The branch's name, or else the start of the commit's id; null if neither can be read. */
    public @Nullable String branch() throws IOException {
        String head = reference(gitFolder, "HEAD");
        if (head.startsWith(SYMBOLIC + BRANCHES)) {
            return head.substring((SYMBOLIC + BRANCHES).length());
        }
        String id = headId();
        return id == null ? null : id.substring(0, SHORT_ID);
    }

    /** The commit that is checked out, or null before the first. It is cheap enough to poll. */
    public @Nullable String headId() throws IOException {
        String target = reference(gitFolder, "HEAD");
        for (int hop = 0; hop < MOST_HOPS && target.startsWith(SYMBOLIC + "refs/"); hop++) {
            target = reference(commonFolder, target.substring(SYMBOLIC.length()));
        }
        return isId(target) ? target : null;
    }

    /**
     * A file's bytes in that commit, as they are stored: no filter or conversion of line endings is applied. Null if
     * the commit has no such regular file, or it is larger than {@code mostBytes}.
     */
    public byte @Nullable [] bytesAtHead(Path file, int mostBytes) throws IOException {
        ObjectStore objects = new ObjectStore(commonFolder.resolve("objects"), config.idLength());
        String head = headId();
        byte[] commit = head == null ? null : objects.read(head, LARGEST_TREE);
        Path real = FileIdentity.realLocation(file);
        if (commit == null || !real.startsWith(root)) {
            return null;
        }
        String id = new String(commit, StandardCharsets.ISO_8859_1)
                .lines()
                .findFirst()
                .orElse("")
                .replace("tree ", "");
        for (int depth = root.getNameCount(); depth < real.getNameCount(); depth++) {
            byte[] tree = isId(id) ? objects.read(id, LARGEST_TREE) : null;
            String mode = depth == real.getNameCount() - 1 ? "100" : "40";
            id = tree == null ? "" : entry(tree, mode, real.getName(depth).toString());
        }
        return isId(id) && !real.equals(root) ? objects.read(id, mostBytes) : null;
    }

    /** "merge", "rebase", "cherry-pick" or "revert" while one is under way; else null. */
    public @Nullable String operation() {
        if (Files.exists(ownFile("rebase-merge")) || Files.exists(ownFile("rebase-apply"))) {
            return "rebase";
        }
        return Stream.of("merge", "cherry-pick", "revert")
                .filter(name ->
                        Files.exists(ownFile(name.toUpperCase(Locale.ROOT).replace('-', '_') + "_HEAD")))
                .findFirst()
                .orElse(null);
    }

    /** A file that git keeps for this work tree, such as the index. */
    public Path ownFile(String name) {
        return gitFolder.resolve(name);
    }

    /** The attributes of a real path under the root, by their names. */
    public Map<String, String> attributes(Path file) throws IOException {
        return PathAttributes.of(file, root, commonFolder.resolve("info/attributes"));
    }

    /** The files that a merge has left in conflict, and that have not been staged since. */
    public List<Path> unmergedFiles() throws IOException {
        return tracked().unmerged().stream().map(root::resolve).toList();
    }

    TrackedFiles tracked() throws IOException {
        return TrackedFiles.read(gitFolder, config.idLength());
    }

    /** The ignore rules that no .gitignore holds, weakest first. */
    List<Path> excludeFiles() throws IOException {
        return List.of(config.excludesFile(root), commonFolder.resolve("info/exclude"));
    }

    boolean ignoresCase() {
        return config.ignoresCase();
    }

    /** The id of the entry with a name and a kind of mode, or nothing. Each is "MODE NAME", a NUL and the id. */
    private String entry(byte[] tree, String mode, String name) {
        String entries = new String(tree, StandardCharsets.ISO_8859_1);
        String wanted = new String(name.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        int at = 0;
        for (int end = entries.indexOf(0);
                end >= 0 && end + config.idLength() < tree.length;
                end = entries.indexOf(0, at)) {
            String label = entries.substring(at, end);
            at = end + 1 + config.idLength();
            if (label.startsWith(mode)
                    && label.substring(label.indexOf(' ') + 1).equals(wanted)) {
                return HexFormat.of().formatHex(tree, end + 1, at);
            }
        }
        return "";
    }

    private String reference(Path folder, String name) throws IOException {
        RefTables tables = new RefTables(folder.resolve("reftable"), config.idLength());
        if (tables.exist()) {
            return tables.read(name);
        }
        String loose = GitFiles.read(GitFiles.resolve(folder, name)).strip();
        Path packed = folder.resolve("packed-refs");
        if (!loose.isEmpty() || !Files.isRegularFile(packed)) {
            return loose;
        }
        String ending = new String((" " + name).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        try (Stream<String> lines = Files.lines(packed, StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.endsWith(ending))
                    .map(line -> line.substring(0, line.indexOf(' ')))
                    .findFirst()
                    .orElse("");
        }
    }

    private boolean isId(String text) {
        return text.length() == 2 * config.idLength() && text.chars().allMatch(HexFormat::isHexDigit);
    }

    /** In a linked work tree or a submodule, .git is a file that says where the real folder is. */
    private static Path gitFolder(Path root) throws IOException {
        Path git = root.resolve(".git");
        String pointer = GitFiles.read(git);
        return pointer.startsWith("gitdir:")
                ? GitFiles.resolve(root, pointer.substring("gitdir:".length()).strip())
                : git;
    }
}
