package dev.raze.editor.storage.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class GitOutputTest {
    private static final String ID = "a".repeat(40);

    @Test
    void aStatusThatIsCutShortIsAFailure() {
        assertThat(ChangedFile.parse(Text.of("R  b\0a\0"))).containsExactly(new ChangedFile("R ", "b", "a"));
        assertRefuses(ChangedFile::parse, "\0", " M\0", "R  b\0");
    }

    @Test
    void aLogThatIsCutShortIsAFailure() {
        String commit = ID + "\nAnn\n1\nTidy\0";
        assertThat(FileRevision.parse(Text.of(commit + "\nR100\0a\0b\0")))
                .containsExactly(new FileRevision(new CommitSummary(ID, "Ann", 1000, "Tidy"), "b", "a", false));
        assertRefuses(FileRevision::parse, commit + "\nM\0", commit + "\nR100\0a\0", "abc\nAnn\n1\nTidy\0");
    }

    @Test
    void aBlameThatIsCutShortIsAFailure() {
        Text text = Text.of("one\n");
        assertThat(Blame.parse(text, Text.of(ID + " 1 1 1\nauthor Ann\nfilename a\n"))
                        .at(0))
                .isEqualTo(new CommitSummary(ID, "Ann", 0, ""));
        assertRefuses(
                output -> Blame.parse(text, output),
                ID + " 1 1 1\n",
                ID + "\nfilename a\n",
                ID + " 1 x 1\nfilename a\n");
    }

    private static void assertRefuses(Consumer<Text> parser, String... outputs) {
        for (String output : outputs) {
            assertThatThrownBy(() -> parser.accept(Text.of(output))).as(output).isInstanceOf(Failure.class);
        }
    }
}
