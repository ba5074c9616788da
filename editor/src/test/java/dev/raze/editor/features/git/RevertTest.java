package dev.raze.editor.features.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevertTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diff                             | caf\\351 cr\\350me\\nb\\n | x\\nb\\n
            working-tree-encoding=ISO-8859-1 | caf\\351\\nb\\n           | x\\nb\\n
            working-tree-encoding=UTF-16     | \\377\\376\\351\\0\\n\\0  | \\377\\376x\\0\\n\\0
            text eol=crlf                    | a\\rb\\r\\nc\\r\\nd\\r\\n | x\\r\\nc\\r\\nd\\r\\n
            text eol=crlf                    | a\\rb\\rc\\r\\n           | x
            """)
    void theFileGetsTheBytesThatWereCommitted(String attributes, String committed, String now) throws Exception {
        GitProject git = GitProject.of(home, """
                echo 'f %s' >.gitattributes; printf '%s' >f; cp f ../committed; commit 1; printf '%s' >f
                """.formatted(attributes, committed, now));
        try (Driver raze = Driver.open(git.home(), "f")) {
            raze.run("revert-git-change").press("ctrl-s").await("Saved");
            assertThat(Driver.work(home).resolve("f")).hasSameBinaryContentAs(home.resolve("committed"));
        }
    }

    @Test
    void linesThatCannotHaveTheirBytesBesideTheRestAreLeftAlone() throws Exception {
        GitProject.of(home, "printf 'caf\\351 cr\\350me\\nb\\n' >f; commit 1; printf 'x\\nb\\n\\303\\251\\n' >f");
        try (Driver raze = Driver.open(home, "f").run("revert-git-change")) {
            assertThat(raze.screen()).contains("the commit has these lines in windows-1252");
            assertThat(raze.text()).isEqualTo("x\nb\né\n");
        }
    }
}
