package dev.raze.editor.storage.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.storage.disk.XdgFolders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
    @TempDir
    Path folder;

    @Test
    void aCommandIsSplitAsAShellWould() {
        assertThat(Programs.words(" a  'b c' \"d\\\"\" e\\ f '' $G ~/h"))
                .containsExactly("a", "b c", "d\"", "e f", "", "$G", XdgFolders.home() + "/h");
    }

    @Test
    void theFirstInstalledCommandIsTakenButNeverFromARelativeFolderOfThePath() throws IOException {
        Path tool = Files.createFile(folder.resolve("tool"));
        assertThat(tool.toFile().setExecutable(true)).isTrue();
        List<String> commands = List.of("absent", "", "tool --stdio");
        assertThat(new Programs(folder.toString()).first(commands, folder)).containsExactly(tool.toString(), "--stdio");
        String relative = Path.of("").toAbsolutePath().relativize(folder).toString();
        assertThat(new Programs(String.join(File.pathSeparator, "", ".", relative)).first(commands, folder))
                .isNull();
    }
}
