package dev.raze.editor.storage.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.raze.editor.storage.project.FileWalker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepositoryTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sha1", "sha256"})
    void aFileIsReadAtEveryCommitHoweverItIsStored(String format) throws Exception {
        GitRun.sh(folder, "git init -q -b trunk --object-format=" + format + " .; mkdir d");
        assertThat(repository(folder).headId()).isNull();
        GitRun.sh(
                folder,
                "for n in 1 2 3 4; do seq 30000 | sed \"${n}00s/$/é/;${n}000d\" >d/f; git add .; git commit -qm $n; done");
        for (String storing : List.of("true", "git gc -q", "git -c repack.useDeltaBaseOffset=false repack -qadf")) {
            GitRun.sh(folder, "git checkout -q trunk; " + storing);
            assertThat(repository(folder).branch()).isEqualTo("trunk");
            for (int back = 0; back < 4; back++) {
                assertThat(repository(folder).bytesAtHead(folder.resolve("d/f"), 1 << 20))
                        .isEqualTo(Files.readAllBytes(folder.resolve("d/f")));
                assertThat(repository(folder).bytesAtHead(folder.resolve("d/f"), 1000))
                        .isNull();
                GitRun.sh(folder, "git checkout -q HEAD~ 2>/dev/null || true");
            }
        }
        assertThat(GitRun.sh(folder, "git rev-parse HEAD"))
                .startsWith(repository(folder).branch());
        assertThat(repository(folder).bytesAtHead(folder.resolve("d"), 1 << 20)).isNull();
        assertThat(repository(folder).bytesAtHead(folder.resolve("d/new/g"), 1 << 20))
                .isNull();
    }

    @Test
    void aLinkedWorkTreeAndASharedCloneFindTheirObjects() throws Exception {
        GitRun.sh(
                folder,
                "git init -q a; cd a; echo x >f; git add f; git commit -qm x;"
                        + " git worktree add -q -b topic/b ../b; git clone -qs . ../c");
        assertThat(repository(folder.resolve("b")).branch()).isEqualTo("topic/b");
        for (String name : List.of("b/f", "c/f")) {
            assertThat(repository(folder.resolve(name)).bytesAtHead(folder.resolve(name), 9))
                    .asString()
                    .isEqualTo("x\n");
        }
    }

    /** The tables are from git 2.56, after: a commit on trunk, branch old, checkout -b topic, and branch -d old. */
    @Test
    void referencesAreReadFromAStackOfReftables() throws IOException {
        String[] tables = """
                UkVGVAEAEAAAAAAAAAAAAQAAAAAAAAADcgAAfQAjSEVBRAAQcmVmcy9oZWFkcy90cnVuawBxcmVmcy9oZWFkcy9vbGQCwqy2OTkh
                7xSwRt7ena1ThV73868LKXRydW5rAcKstjk5Ie8UsEbe3p2tU4Ve9/OvAAAcAAA0AAJSRUZUAQAQAAAAAAAAAAABAAAAAAAAAAMA
                AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAveHQiQ==

                UkVGVAEAEAAAAAAAAAAABAAAAAAAAAAEcgAASQCAAXJlZnMvaGVhZHMvdG9waWMAwqy2OTkh7xSwRt7ena1ThV73868AABwAAVJF
                RlQBABAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACXv7Cx

                UkVGVAEAEAAAAAAAAAAABQAAAAAAAAAFcgAAOQAjSEVBRAAQcmVmcy9oZWFkcy90b3BpYwAAHAABUkVGVAEAEAAAAAAAAAAABQAA
                AAAAAAAFAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAPDwDwM=

                UkVGVAEAEAAAAAAAAAAABgAAAAAAAAAGcgAAMgBwcmVmcy9oZWFkcy9vbGQAAAAcAAFSRUZUAQAQAAAAAAAAAAAGAAAAAAAAAAYA
                AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAWSDP1Q==
                """.split("\n\n", 0);
        Path stack = Files.createDirectories(folder.resolve(".git/reftable"));
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < tables.length; i++) {
            Files.write(stack.resolve(i + ".ref"), Base64.getMimeDecoder().decode(tables[i]));
            Files.writeString(stack.resolve("tables.list"), list.append(i).append(".ref\n"));
        }
        assertThat(repository(folder).branch()).isEqualTo("topic");
        assertThat(repository(folder).headId()).isEqualTo("c2acb6393921ef14b046dede9dad53855ef7f3af");
        assertThat(new RefTables(stack, 20).read("refs/heads/trunk")).startsWith("c2acb63");
        assertThat(new RefTables(stack, 20).read("refs/heads/old")).isEmpty();
    }

    @Test
    void anObjectThatIsCutShortOrAlteredIsReportedAndNeverTakenForTheText() throws Exception {
        String id = GitRun.sh(folder, """
                        git init -q .; echo 'some text' >f; git -c core.compression=0 add f; git commit -qm x
                        chmod -R u+w .git; git rev-parse HEAD:f
                        """).strip();
        Path object = folder.resolve(".git/objects/" + id.substring(0, 2) + "/" + id.substring(2));
        String whole = Files.readString(object, StandardCharsets.ISO_8859_1);
        for (String damaged : List.of(whole.replace("some", "more"), whole.substring(0, whole.length() - 2))) {
            Files.writeString(object, damaged, StandardCharsets.ISO_8859_1);
            assertThatIOException()
                    .isThrownBy(() -> repository(folder).bytesAtHead(folder.resolve("f"), 100))
                    .withMessageContaining(id + " is damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "git update-index --index-version 4", "git update-index --split-index"})
    void theWalkTakesWhatGitLists(String indexFormat) throws Exception {
        GitRun.sh(folder, """
                git init -q r; cd r; mkdir -p build/deep build/other src/gen
                for f in a.log b.log .env build/made build/kept build/deep/kept build/deep/made build/other/x \
                    src/a src/gen/b src/c.tmp src/keep.tmp src/gone.log; do echo x >$f; done
                printf 'build/\\n*.log\\n' >.gitignore; printf '/gen\\n!keep.tmp\\n' >src/.gitignore
                printf '.env\\n*.tmp\\n' >../mine; printf '[core]\\n excludesFile = "../mine" ; mine\\n' >../more
                git config include.path ../../more
                git add -f a.log build/kept build/deep/kept src/gone.log
                """ + indexFormat + """

                git config splitIndex.maxPercentChange 100; git rm -q --cached src/gone.log; git add -fN b.log
                git config core.fsmonitor 'touch ../ran; false'
                """);
        List<String> walked = new ArrayList<>();
        new FileWalker(folder.resolve("r"), null, (path, e) -> walked.add(e.toString()))
                .forEach(file -> walked.add(file.relative()));
        assertThat(folder.resolve("ran")).doesNotExist();
        assertThat(walked)
                .contains("build/deep/kept", "src/keep.tmp")
                .containsExactlyInAnyOrderElementsOf(
                        GitRun.sh(folder.resolve("r"), "git -c core.fsmonitor=false ls-files -co --exclude-standard")
                                .lines()
                                .toList());
    }

    @Test
    void theUsersRulesAreFoundAsGitFindsThem() throws IOException {
        Path root = Files.createDirectories(folder.toRealPath().resolve("work/r/.git"))
                .getParent();
        Path home = folder.toRealPath();
        Map<String, String> environment = Map.of("HOME", home.toString(), "GIT_CONFIG_NOSYSTEM", "1");
        assertThat(new Repository(root, environment).excludeFiles()).startsWith(home.resolve(".config/git/ignore"));
        Files.writeString(home.resolve(".gitconfig"), """
                [includeIf "gitdir:~/work/"]
                path = job
                [includeIf "gitdir:play/"] path = other
                """);
        Files.writeString(home.resolve("job"), "[CORE]\r\n\texcludesfile = ~/my rules # why\r\n");
        Files.writeString(home.resolve("other"), "[core]\nexcludesfile = wrong\n");
        assertThat(new Repository(root, environment).excludeFiles()).startsWith(home.resolve("my rules"));
    }

    @Test
    void aDamagedIndexIsReportedOnce() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("index"), "DIRC\0\0\0\2\0\0\0\11");
        for (String name : List.of(".gitignore", "a.log", "b.log")) {
            Files.writeString(folder.resolve(name), "*.log");
        }
        List<String> seen = new ArrayList<>();
        new FileWalker(folder, null, (path, e) -> seen.add(e.getMessage())).forEach(file -> seen.add(file.relative()));
        assertThat(seen).hasSize(2).last().asString().contains("index is damaged");
    }

    private static Repository repository(Path path) throws IOException {
        return Objects.requireNonNull(Repository.of(path));
    }
}
