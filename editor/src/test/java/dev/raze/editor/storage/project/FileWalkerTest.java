package dev.raze.editor.storage.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWalkerTest {
    @TempDir
    Path root;

    private final List<Path> troubles = new ArrayList<>();

    @Test
    void aRepositoryIsKnownByItsContentsAndNotByItsName() throws IOException {
        touch("backup/objects/ab/cd", "backup/refs/heads/main", "backup/config", "svn/format", "svn/db/fs-type");
        write("backup/HEAD", "ref: refs/heads/main\n");
        touch("site.git/HEAD", "site.git/objects/a", "site.git/refs/b");
        assertThat(walk(root, null)).containsExactly("site.git/HEAD", "site.git/objects/a", "site.git/refs/b");
        assertThat(walk(root.resolve("backup"), null)).isEmpty();
    }

    @Test
    void filesComeInNameOrderWithoutGitsOwn() throws IOException {
        touch("b", "a/z", "a/B", ".git/config", ".hidden", "c/.git");
        assertThat(walk(root, null)).containsExactly(".hidden", "a/B", "a/z", "b");
    }

    @Test
    void theNearestRuleWins() throws IOException {
        touch("a.log", "keep.log", "sub/b.log", "sub/top", "top", "build/x", "sub/build");
        write(".gitignore", "\uFEFF*.log\r\n!keep.log\r\n/top  \r\nbuild/\r\n# note\r\n[\r\n.gitignore");
        write("sub/.gitignore", "!b.log");
        assertThat(walk(root, null)).containsExactly("keep.log", "sub/b.log", "sub/build", "sub/top");
    }

    @Test
    void rulesFromAboveApplyOnlyInsideARepository() throws IOException {
        touch("src/main/a", "src/main/b", "src/main/c");
        write(".gitignore", "src/main/a");
        assertThat(walk(root.resolve("src"), null)).containsExactly("main/a", "main/b", "main/c");
        write(".git/info/exclude", "b");
        assertThat(walk(root.resolve("src"), null)).containsExactly("main/c");
    }

    @Test
    void aLinkedWorkTreeSharesItsRepositorysExcludes() throws IOException {
        touch("tree/a", "tree/b");
        write("tree/.git", "gitdir: ../main/.git/worktrees/tree\n");
        write("main/.git/worktrees/tree/commondir", "../..\n");
        write("main/.git/info/exclude", "a");
        assertThat(walk(root.resolve("tree"), null)).containsExactly("b");
    }

    @Test
    void linksAreNotFollowedThoughTheRootMayBeOne() throws IOException {
        touch("in/a", "out/b");
        Files.createSymbolicLink(root.resolve("in/file"), root.resolve("out/b"));
        Files.createSymbolicLink(root.resolve("in/folder"), root.resolve("out"));
        Files.createSymbolicLink(root.resolve("in/loop"), root.resolve("in"));
        assertThat(walk(root.resolve("in/loop"), null)).containsExactly("a");
    }

    @Test
    void aGlobChoosesFiles() throws IOException {
        touch("a.c", "a.h", "a.o", "src/b.c");
        assertThat(walk(root, Glob.of("*.{c,h}"))).containsExactly("a.c", "a.h", "src/b.c");
    }

    @Test
    void aFolderIsReadOnlyWhenTheWalkReachesIt() throws IOException {
        touch("a", "b/old", "c");
        Iterator<FileWalker.Entry> walk = new FileWalker(root, null, (path, e) -> troubles.add(path)).iterator();
        assertThat(walk.next().path()).isEqualTo(root.resolve("a"));
        touch("b/new");
        Files.delete(root.resolve("c"));
        assertThat(walk).toIterable().extracting(FileWalker.Entry::relative).containsExactly("b/new", "b/old");
        assertThat(troubles).isEmpty();
    }

    @Test
    void aFolderWhoseRulesCannotBeReadIsReportedAndLeftOut() throws IOException {
        touch("a/x", "b/y");
        write("a/.gitignore", "#".repeat(9 << 20));
        assertThat(walk(root, null)).containsExactly("b/y");
        assertThat(walk(root.resolve("missing"), null)).isEmpty();
        assertThat(troubles).containsExactly(root.resolve("a"), root.resolve("missing"));
    }

    @Test
    void randomRulesIgnoreWhatGitIgnores() throws Exception {
        git("init", "-q", "--template=");
        for (String folder : List.of("", "a/", "b/", "a/a/", "a/b/", "b/a/", "a/b/a/")) {
            touch(folder + "ab", folder + "c", folder + "a.c", folder + "1 ", folder + "!c", folder + "]");
        }
        String[] names = {
            "a", "b", "c", "*", "**", "?", "a*", "*.c", "[a-b]", "[!a]*", "[]c]", "[[:digit:]]\\ ", "\\!c", "*b*", "["
        };
        Random random = new Random(7);
        for (int round = 0; round < 100; round++) {
            List<String> written = new ArrayList<>();
            for (String folder : List.of("", "a/")) {
                StringBuilder rules = new StringBuilder();
                for (int rule = 0; rule < 3; rule++) {
                    rules.append(random.nextInt(4) == 0 ? "!" : "").append(random.nextInt(4) == 0 ? "/" : "");
                    for (int parts = random.nextInt(3); parts >= 0; parts--) {
                        rules.append(names[random.nextInt(names.length)]);
                        rules.append(parts > 0 || random.nextInt(4) == 0 ? "/" : "");
                    }
                    rules.append('\n');
                }
                write(folder + ".gitignore", rules.toString());
                written.add(rules.toString());
            }
            assertThat(walk(root, null))
                    .as("%s", written)
                    .containsExactlyInAnyOrderElementsOf(git("ls-files", "-oz", "--exclude-per-directory=.gitignore"));
        }
    }

    private List<String> git(String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("git").directory(root.toFile());
        builder.command().addAll(List.of("-c", "core.ignoreCase=false"));
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process git;
        try {
            git = builder.start();
        } catch (IOException e) {
            return abort("git is not installed");
        }
        String output = new String(git.getInputStream().readAllBytes(), UTF_8);
        assertThat(git.waitFor()).isZero();
        return output.replace('\0', '\n').lines().toList();
    }

    private List<String> walk(Path folder, Glob glob) {
        List<String> found = new ArrayList<>();
        new FileWalker(folder, glob, (path, e) -> troubles.add(path)).forEach(entry -> found.add(entry.relative()));
        return found;
    }

    private void touch(String... names) throws IOException {
        for (String name : names) {
            write(name, "");
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
