package dev.raze.editor.start.cli;

import static dev.raze.editor.start.cli.CliRun.raze;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.storage.disk.FileStamp;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final String SWAP = "replace 'old' 'new'";

    @TempDir
    Path folder;

    @Test
    void standardInputIsFilteredInItsOwnEncoding() {
        assertThat(CliRun.withInput("café old\r\n", "-e", SWAP, "-e", "insert 'è'"))
                .isEqualTo(new CliRun(0, "ècafé new\r\n", ""));
    }

    @Test
    void aDoubtfulEncodingIsSaidOnlyIfTheScriptChangesTheText() {
        String polish = "mo\u00bfe by\u00e6 old";
        CliRun changed = CliRun.withInput(polish, "-e", SWAP);
        assertThat(changed.status()).isZero();
        assertThat(changed.err()).contains("doubtful guess", "--encoding");
        assertThat(CliRun.withInput(polish, "-e", "down").err()).isEmpty();
        assertThat(CliRun.withInput(polish, "--encoding", "cp1250", "-e", SWAP).err())
                .isEmpty();
    }

    @Test
    void aScriptThatPrintsGivesOnlyWhatItPrints() throws IOException {
        Path one = write("one", "a1\nb\n");
        Path none = write("none", "b\n");
        assertThat(raze("-e", "each /a./ { print }", one, none)).isEqualTo(new CliRun(0, "a1\n", ""));
    }

    @Test
    void outputKeepsItsOrderWithManyJobs() throws IOException {
        StringBuilder expected = new StringBuilder();
        for (int i = 1000; i < 2500; i++) {
            int copies = i % 500 == 0 ? 20_000 : 1;
            write("f" + i, (i + " old\n").repeat(copies));
            expected.append((i + " new\n").repeat(copies));
        }
        assertThat(raze("-j", 7, "-e", SWAP, folder)).isEqualTo(new CliRun(0, expected.toString(), ""));
    }

    @Test
    void onlyAChangedFileIsWritten() throws IOException {
        Path changes = write("a", "old");
        Path stays = write("b", "same");
        FileStamp before = FileStamp.of(stays);
        assertThat(raze("-i", "-e", SWAP, "-e", "replace 'same' 'same'", folder))
                .isEqualTo(new CliRun(0, "", ""));
        assertThat(changes).hasContent("new");
        assertThat(FileStamp.of(stays)).isEqualTo(before);
    }

    @Test
    void aFailureSparesTheOtherFilesAndOutranksAChange() throws IOException {
        Path bad = write("a", "none");
        Path good = write("b", "key");
        Path gone = folder.resolve("gone");
        CliRun run = raze("--check", "-e", "insert '#'; find 'key'", bad, gone, good);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEqualTo(good + "\n");
        assertThat(run.err())
                .startsWith("raze: " + bad + ": -e:1:13: find: ")
                .endsWith("raze: " + gone + ": no such file or directory\n");
        assertThat(raze("--check", "-e", SWAP, folder)).isEqualTo(new CliRun(0, "", ""));
        assertThat(raze("--check", "-e", "replace 'key' ''", folder)).isEqualTo(new CliRun(1, good + "\n", ""));
    }

    @Test
    void aResultThatCannotBeEncodedFailsInEveryModeWithNoOutput() throws IOException {
        Path file = write("a", "café\n");
        for (String mode : new String[] {"-j1", "-i", "--diff", "--check"}) {
            assertThat(raze(mode, "-e", "line-end; insert '中'", file))
                    .isEqualTo(new CliRun(
                            2, "", "raze: " + file + ": '中' (U+4E2D) at 1:5 cannot be written in windows-1252\n"));
        }
    }

    @Test
    void aFileReachedTwiceIsEditedOnce() throws IOException {
        Path plain = write("sub/plain", "");
        Path hard = Files.createLink(folder.resolve("hard"), write("sub/linked", ""));
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), plain);
        raze("-i", "-j1", "-e", "insert 'x'", soft, folder.resolve("sub/../sub"), folder, plain, hard);
        assertThat(plain).hasContent("x");
        assertThat(hard).hasContent("x");
        raze("-i", "-e", "insert 'y'", folder);
        assertThat(hard).hasContent("yx");
    }

    @Test
    void aDirectoryMeansItsTextFilesThatMatchAGlob() throws IOException {
        write(".gitignore", "out/\n");
        write("out/a.c", "old");
        write("b.md", "old");
        Path binary = write("binary.c", "\0\1old");
        Path header = write("z/a.h", "old");
        Path source = write("a.c", "old");
        assertThat(raze("--check", "-e", SWAP, "--glob", "*.c", "--glob", "*.h", folder)
                        .out())
                .isEqualTo(source + "\n" + header + "\n");
        assertThat(raze("-e", SWAP, binary).out()).isEqualTo("\0\1new");
    }

    @Test
    void aGlobLeavesFilesOutAndMayStartFromOutsideTheDirectory() throws IOException {
        Path kept = write("src/a.c", "old");
        Path made = write("src/gen/b.c", "old");
        assertThat(raze("--check", "-e", SWAP, "--glob", "!**/gen/*", folder).out())
                .isEqualTo(kept + "\n");
        assertThat(raze("--check", "-e", SWAP, "--glob", "**/src/gen/*.c", folder.resolve("src"))
                        .out())
                .isEqualTo(made + "\n");
    }

    @Test
    void aScriptInALegacyCodePageRunsOnlyIfItIsPlainlyWestern() throws IOException {
        assertThat(CliRun.withInput("café", "-f", write("western", "replace 'café' 'thé'")))
                .isEqualTo(new CliRun(0, "thé", ""));
        Path gbk = Files.writeString(folder.resolve("gbk"), "up\ninsert '中文'", Charset.forName("GBK"));
        assertThat(CliRun.withInput("", "-f", gbk))
                .isEqualTo(new CliRun(
                        2,
                        "",
                        "raze: " + gbk + ": line 2 is in a code page that cannot be told; save the script as UTF-8\n"));
    }

    @Test
    void aCommandOfTheEditorIsRefusedAsSuch() {
        assertThat(CliRun.withInput("", "-e", "up; save"))
                .isEqualTo(new CliRun(2, "", "raze: -e:1:5: 'save' needs the editor, so no script can run it\n"));
    }

    @Test
    void aBackupSuffixIsRefused() throws IOException {
        assertThat(raze("-i.bak", "-e", SWAP, write("a", "old")).err()).contains("-i takes no backup suffix");
    }

    @Test
    void aFileThatChangedWhileTheScriptRanIsNotOverwritten() throws IOException {
        Path file = write("a", "old\n");
        CliRun run = raze("-i", "-e", "select-all; pipe \"echo theirs > '" + file + "'; echo ours\"", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("changed on disk");
        assertThat(file).hasContent("theirs");
    }

    @Test
    void aTerminalGetsASummaryAndNoControlCharacters() throws IOException {
        Path file = write("a\033[2Jb", "old\033]0;x\7\n");
        assertThat(CliRun.onTerminal("-e", SWAP, file)).isEqualTo(new CliRun(0, "new^[]0;x^G\n", ""));
        assertThat(CliRun.onTerminal("--diff", "-e", SWAP, file).out()).contains("a\\033[2Jb", "+new^[]0;x^G");
        CliRun check = CliRun.onTerminal("--check", "-e", SWAP, file, file + "\n");
        assertThat(check.out()).endsWith("a^[[2Jb\n");
        assertThat(check.err())
                .contains("a^[[2Jb^J: no such file")
                .endsWith("raze: 1 of 2 files would change, 1 failed\n");
    }

    private Path write(String name, String bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
    }
}
