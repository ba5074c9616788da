package dev.raze.editor.start.cli;

import static dev.raze.editor.start.cli.CliRun.raze;
import static dev.raze.editor.start.cli.CliRun.withInput;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports, lists of files and renames. */
class HooksTest {
    @TempDir
    Path folder;

    @Test
    void aReportNamesItsPlaceInEveryModeAndExitsWithOne() throws IOException {
        Path file = write("a.py", "x = 1\nif x: print(x)\n");
        String rule = "each `print($$$a)` { report \"no print of\\n\" + $a }";
        for (String mode : List.of("--", "--check", "--diff", "-i")) {
            assertThat(raze("-e", rule, mode, file))
                    .as(mode)
                    .isEqualTo(new CliRun(1, file + ":2:7: no print of\\nx\n", ""));
        }
        assertThat(raze("-e", "try { report 'x'; fail 'no' }", file)).isEqualTo(new CliRun(0, "", ""));
    }

    @Test
    void aGroupThatNoEachHasIsFoundBeforeAnyFileIsRead() {
        assertThat(raze("-e", "replace /(a)/ $1", "none").err()).contains("goes inside the quotes");
        assertThat(raze("-e", "each /(?<a>.)/ { }; insert $a", "none").err()).contains("unknown value $a");
    }

    @Test
    void adviceIsGivenOnceForAllFiles() throws IOException {
        CliRun run = raze("-e", "each-line { find '=' }", write("a", "a\n=\n"), write("b", "b\n=\n"));
        assertThat(run.err().lines()).singleElement().asString().contains("a: -e:1:13: find: the search has left");
    }

    @Test
    void aListIsFilteredAsADirectoryIs() throws IOException {
        Path spaced = write("a\nb.c", "x \n");
        String list = spaced + "\0" + write("binary.c", "\0x \n") + "\0" + write("d.txt", "x \n") + "\0"
                + write("vendor/e.c", "x \n") + "\0";
        Object[] args = {"--files-from", "-", "-0", "--glob", "*.c", "--glob", "!vendor", "-i", "--check", "-e", "trim"
        };
        CliRun first = withInput(list, args);
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.out()).hasLineCount(1);
        assertThat(spaced).hasContent("x\n");
        assertThat(withInput(list, args)).isEqualTo(new CliRun(0, "", ""));
        assertThat(withInput("", args)).isEqualTo(new CliRun(0, "", ""));
        assertThat(withInput(list, "--files-from", "-", "-e", "trim").err()).contains("add -0");
        assertThat(withInput("none\r\n", "--files-from", "-", "-e", "trim").err())
                .startsWith("raze: none: ");
    }

    @Test
    void aRenamedFileTakesItsEditsAlong() throws IOException {
        Path file = write("a", "old\n");
        Path patch = folder.resolve("undo.patch");
        assertThat(raze("-i", "--undo-patch", patch, "-e", "upper; rename-file '" + folder + "/d/'", file)
                        .status())
                .isZero();
        assertThat(file).doesNotExist();
        assertThat(folder.resolve("d/a")).hasContent("OLD\n");
        assertThat(patch)
                .content()
                .containsPattern("rename from .*/d/a\nrename to .*/a\n")
                .contains("-OLD\n+old\n");
    }

    @Test
    void aRenameNeverTakesAnotherFilesPlace() throws IOException {
        Path one = write("a", "one");
        Path two = write("b", "two");
        CliRun both = raze("-i", "-e", "upper; rename-file '" + folder + "/c'", one, two);
        assertThat(both.status()).isEqualTo(2);
        assertThat(both.err()).contains(one + " would be named", two + " would be named");
        assertThat(raze("-i", "-e", "upper; rename-file '" + two + "'", one).err())
                .contains("b exists");
        assertThat(one).hasContent("one");
        assertThat(two).hasContent("two");
        assertThat(folder.resolve("c")).doesNotExist();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
