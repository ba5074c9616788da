package dev.raze.editor.start.cli;

import static dev.raze.editor.start.cli.CliRun.raze;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.storage.repository.GitRun;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchOptionsTest {
    private static final String SWAP = "replace 'old' 'new'";

    @TempDir
    Path folder;

    @Test
    void valuesAreCheckedBeforeAnyFileIsRead() {
        assertThat(CliRun.withInput("a", "-e", "insert $v + $file", "--arg", "v=", "--arg", "v=x=")
                        .out())
                .isEqualTo("x=stdina");
        assertThat(raze("-e", "insert $v", "none"))
                .isEqualTo(new CliRun(2, "", "raze: -e:1:1: insert: unknown value $v (give it with --arg v=VALUE)\n"));
        assertThat(raze("-e", "upper", "--arg", "v").err()).contains("NAME=VALUE");
        assertThat(raze("-e", "upper", "--arg", "file=x").err()).contains("set by raze");
    }

    @Test
    void aNamedLanguageTakesThePlaceOfDetection() throws IOException {
        String script = "select-comments; upper";
        String text = "a # b\n// c\n";
        assertThat(CliRun.withInput(text, "--language", "python", "-e", script).out())
                .isEqualTo("a # B\n// c\n");
        assertThat(raze("--language", "c", "-e", script, write("f.py", text)).out())
                .isEqualTo("a # b\n// C\n");
        assertThat(raze("--language", "pyton", "-e", script, "none").err()).contains("did you mean 'python'");
    }

    @Test
    void aGlobLeavesOutFoldersAtAnyDepth() throws IOException {
        for (String name : List.of("a", "vendor/lib/b", "src/vendor/c", "x/vendor", ".hg/d")) {
            write(name, "old");
        }
        assertThat(taken("--glob", "!vendor")).containsExactly("a");
        assertThat(taken("--glob", "!vendor/")).containsExactly("a", "x/vendor");
        assertThat(taken("--glob", "!/vendor")).containsExactly("a", "src/vendor/c", "x/vendor");
        assertThat(taken("--glob", "vendor/")).containsExactly("src/vendor/c", "vendor/lib/b");
    }

    @Test
    void noIgnoreTakesAllButVersionControl() throws IOException {
        for (String name : List.of("a.log", ".svn/b", "linked/c")) {
            write(name, "old");
        }
        write(".gitignore", "*.log");
        write("linked/.git", "gitdir: ../.git/worktrees/linked");
        write(".git/worktrees/linked/commondir", "../..");
        assertThat(taken()).isEmpty();
        assertThat(taken("--no-ignore")).containsExactly("a.log");
    }

    @Test
    void aGlobOrAFolderThatMatchesNothingIsNamed() throws IOException {
        write("a.py", "same");
        Path binary = write("bin/b", "\0\1\2").getParent();
        assertThat(raze("--check", "-e", SWAP, "--glob", "*.py", "--glob", "*.pyy", folder))
                .isEqualTo(new CliRun(0, "", "raze: --glob '*.pyy': matched no file\n"));
        assertThat(raze("--check", "-e", SWAP, binary).err()).startsWith("raze: " + binary + ": no file matched");
    }

    @Test
    void aRunIsTakenBackByItsPatchAndLeavesItsOwnFilesAlone() throws Exception {
        Path marked = write("a b", "\uFEFFold\r\nend");
        write("same", "same\n");
        Path script = write("fix.raze", SWAP + "; encoding UTF-8");
        Path patch = folder.resolve("undo");
        assertThat(raze("-i", "-f", script, "--summary", "--undo-patch", patch, folder)
                        .err())
                .endsWith("raze: 1 of 2 files changed\n");
        assertThat(marked).hasBinaryContent("new\r\nend".getBytes(StandardCharsets.UTF_8));
        assertThat(raze("-i", "-f", script, "--undo-patch", patch, folder).err())
                .contains("still holds an earlier patch");
        GitRun.sh(folder, "git apply -p" + (folder.toRealPath().getNameCount() + 1) + " undo");
        assertThat(Files.readString(marked)).isEqualTo("\uFEFFold\r\nend");
    }

    @Test
    void theUndoPatchNeverTakesThePlaceOfAnotherFile() throws IOException {
        Path first = write("a", "old");
        Path second = write("b", "old");
        assertThat(raze("-i", "-e", SWAP, "--undo-patch", first, second).status())
                .isEqualTo(2);
        assertThat(raze("-i", "-e", SWAP, "--undo-patch", folder.resolve("no/p"), second)
                        .status())
                .isEqualTo(2);
        assertThat(List.of(Files.readString(first), Files.readString(second))).containsOnly("old");
    }

    @Test
    void anEncodingCountsAsAChangeOnlyIfTheBytesDiffer() throws IOException {
        Path plain = write("a", "plain");
        Path accented = write("b", "é");
        assertThat(raze("--check", "-e", "encoding latin1", plain, accented).out())
                .isEqualTo(accented + "\n");
        assertThat(raze("-i", "-e", "insert '中'; encoding latin1", accented).status())
                .isEqualTo(2);
        assertThat(raze("-i", "-e", "encoding latin1", accented).status()).isZero();
        assertThat(accented).hasBinaryContent(new byte[] {(byte) 0xE9});
    }

    private List<String> taken(String... options) {
        List<Object> args = new ArrayList<>(List.of("--check", "-e", SWAP, folder));
        args.addAll(List.of(options));
        return raze(args.toArray()).out().replace(folder + "/", "").lines().toList();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
