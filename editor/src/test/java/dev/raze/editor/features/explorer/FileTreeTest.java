package dev.raze.editor.features.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTreeTest {
    @TempDir
    Path home;

    private Path work;

    @BeforeEach
    void makeFiles() {
        work = Driver.work(home);
        for (String name : List.of("b.txt", "A.txt", "src/main.c", "src/lib/util.c", ".git/HEAD")) {
            Driver.write(home, name, name);
        }
    }

    @Test
    void itOpensAtTheCurrentFileWithFoldersFirst() {
        try (Driver raze = Driver.open(home, "src/main.c")) {
            assertThat(raze.press("alt-e")
                            .screen()
                            .lines()
                            .limit(5)
                            .map(row -> row.substring(0, row.indexOf('│')).stripTrailing()))
                    .containsExactly(" ▾ src", "   ▸ lib", "     main.c", "   A.txt", "   b.txt");
            assertThat(raze.press("up right down enter").text()).isEqualTo("src/lib/util.c");
            assertThat(raze.type("x").screen()).contains("xsrc/lib", "b.txt");
            assertThat(raze.run("file-tree").screen()).doesNotContain("b.txt");
        }
    }

    @Test
    void singleFoldersShareARowAndTheWidthFitsTheNames() {
        Driver.write(home, "app/com/shop/OrderConfirmationService10.java", "");
        Driver.write(home, "app/com/shop/OrderConfirmationService2.java", "");
        try (Driver raze = Driver.open(home, "b.txt")) {
            assertThat(raze.press("alt-e home").screen()).contains("▸ app/com/shop");
            assertThat(raze.press("right").screen())
                    .containsSubsequence("▾ app/com/shop", "Service2.java", "Service10.java");
            assertThat(raze.press("down left left").screen()).contains("▸ app/com/shop");

            raze.press("right");
            Driver.write(home, "app/pom.xml", "");
            assertThat(raze.await("pom.xml").screen()).containsSubsequence("▾ app", "▾ com/shop", "Service2.java");
        }
    }

    @Test
    void aListingIsStaleOnlyOnceAnOpenFolderChanges() throws IOException {
        Files.setLastModifiedTime(work, FileTime.fromMillis(1_000_000));
        TreeListing listing = new TreeListing(work, Set.of(), Progress.NONE);
        Driver.write(home, "src/other.c", "");
        assertThat(listing.isStale()).isFalse();
        Driver.write(home, "c.txt", "");
        assertThat(listing.isStale()).isTrue();
    }

    @Test
    void numbersInNamesSortByValue() {
        List<String> names = List.of("a", "a01", "a1", "A2", "a2b", "a10", "a99999999999999999999", "ab", "B");
        assertThat(names.stream().sorted().sorted(NameOrder::compare)).containsExactlyElementsOf(names);
    }

    @Test
    void aClickExpandsAFolderAndOpensAFile() {
        try (Driver raze = Driver.open(home, "b.txt")) {
            assertThat(raze.run("file-tree")
                            .press("esc")
                            .click(4, 0)
                            .click(6, 2)
                            .text())
                    .isEqualTo("src/main.c");
        }
    }

    @Test
    void itCreatesFilesAndFoldersButOverwritesNothing() {
        try (Driver raze = Driver.open(home, "b.txt")) {
            raze.press("alt-e n")
                    .type("docs/")
                    .press("enter n")
                    .type("a/new.md")
                    .press("enter")
                    .type("hi")
                    .press("ctrl-s");
            assertThat(work.resolve("docs/a/new.md")).hasContent("hi");
            assertThat(raze.press("alt-e end n").type("A.txt").press("enter").screen())
                    .contains("A.txt exists");
            assertThat(raze.press("r ctrl-u").type("A.txt").press("enter").screen())
                    .contains("A.txt exists");
            assertThat(work.resolve("A.txt")).hasContent("A.txt");
        }
    }

    @Test
    void anUnsavedBufferFollowsItsRenamedFolderAndStaysRecoverable() throws IOException {
        Files.createSymbolicLink(work.resolve("zlink"), work.resolve("src"));
        try (Driver raze = Driver.open(home, "src/main.c", "zlink/lib/util.c")) {
            raze.type("x")
                    .press("alt-e left r ctrl-u")
                    .type("code")
                    .press("enter esc")
                    .watchDisk();
            assertThat(raze.screen()).contains("code/main.c [+]").doesNotContain("on disk");
            assertThat(raze.press("alt-.").type("y").press("ctrl-s").screen()).contains("Saved code/lib/util.c");
            assertThat(work.resolve("code/lib/util.c")).hasContent("ysrc/lib/util.c");
            assertThat(work.resolve("src")).doesNotExist();
        }
        try (Driver raze = Driver.open(home, "code/main.c")) {
            raze.await("ecover");
            assertThat(raze.screen()).doesNotContain("nothing to recover");
        }
    }

    @Test
    void aRenameDoesNotHideAChangeOnDisk() {
        try (Driver raze = Driver.open(home, "b.txt")) {
            raze.type("x");
            Driver.write(home, "b.txt", "theirs");
            assertThat(raze.run("rename-file c.py").press("ctrl-s").screen())
                    .contains("changed on disk. Overwrite", "python");
            assertThat(work.resolve("c.py")).hasContent("theirs");
        }
    }

    @ParameterizedTest
    @CsvSource({"y, false", "n, true", "esc, true"})
    void aDeleteAsksAndNeverFollowsALink(String answer, boolean stays) throws IOException {
        Path outside = Driver.write(home, "../outside/kept", "kept");
        Files.createSymbolicLink(work.resolve("src/link"), outside.getParent());
        try (Driver raze = Driver.open(home, "b.txt")) {
            assertThat(raze.press("alt-e home delete").screen()).contains("Delete src and the 4 things in it");
            assertThat(raze.press(answer).screen().contains("▸ src")).isEqualTo(stays);
            assertThat(Files.exists(work.resolve("src/lib/util.c"))).isEqualTo(stays);
            assertThat(outside).exists();
            raze.press("esc").run("undo-project-edit");
            assertThat(work.resolve("src/lib/util.c")).hasContent("src/lib/util.c");
            assertThat(work.resolve("src/link")).isSymbolicLink();
        }
    }

    @ParameterizedTest
    @CsvSource({"y, false", "n, true"})
    void whatIsTooLargeForACopyIsDeletedOnlyAfterAWarning(String answer, boolean stays) throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(work.resolve("src/big").toFile(), "rw")) {
            sparse.setLength(100_000_001);
        }
        try (Driver raze = Driver.open(home, "b.txt")) {
            assertThat(raze.press("alt-e home delete").screen()).contains("for good?", "more than 100");
            assertThat(raze.press(answer).screen()).doesNotContain("takes it back");
            assertThat(Files.exists(work.resolve("src"))).isEqualTo(stays);
        }
    }
}
