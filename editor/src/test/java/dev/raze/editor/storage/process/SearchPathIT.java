package dev.raze.editor.storage.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchPathIT {
    @TempDir
    Path folder;

    @Test
    void noProgramIsTakenFromTheWorkingFolder() throws Exception {
        for (String name : List.of("java", "readlink", "cat")) {
            Path program = Files.writeString(folder.resolve(name), "#!/bin/sh\n: >ran\n");
            assertThat(program.toFile().setExecutable(true)).isTrue();
        }
        ProcessBuilder command = Installation.raze(folder, "-e", "pipe '/bin/cat'");
        command.environment().remove("JAVA_HOME");
        command.environment().put("PATH", ":.:" + System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
        assertThat(Installation.run(command, "text\n").out()).isEqualTo("text\n");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void aUsersOwnCommandSearchesTheirWholePath() throws Exception {
        Path tool = Files.writeString(
                Files.createDirectory(folder.resolve("tools")).resolve("mine"), "#!/bin/sh\necho mine\n");
        assertThat(tool.toFile().setExecutable(true)).isTrue();
        ProcessBuilder command = Installation.raze(folder, "-e", "pipe 'mine'");
        command.environment().put("PATH", "tools:" + System.getenv("PATH"));
        assertThat(Installation.run(command, "text\n").out()).isEqualTo("mine\n");
    }
}
