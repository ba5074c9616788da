package dev.raze.editor.scripts.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.App;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    private static final Path PAGE = Path.of("../docs/commands.md");

    @Test
    void theCommandsPageIsWhatTheRegistrySays() throws IOException {
        String fresh = CommandReference.markdown(App.commands());
        if (Boolean.getBoolean("refresh")) {
            Files.writeString(PAGE, fresh);
        }
        assertThat(Files.readString(PAGE))
                .as("docs/commands.md is stale; refresh it with: mvn test -Drefresh -Dtest=ReferenceTest"
                        + " -Dsurefire.failIfNoSpecifiedTests=false")
                .isEqualTo(fresh);
    }

    @Test
    void theListGivesEachCommandsUsageAndHelpUnderItsTopic() {
        assertThat(CommandReference.text(Scripts.registry()))
                .contains("\nScripts\n  each PATTERN { }  ")
                .containsPattern("\n  repeat N \\{ } +Run the block N times\n");
    }
}
