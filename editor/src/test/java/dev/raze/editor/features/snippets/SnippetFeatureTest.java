package dev.raze.editor.features.snippets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetFeatureTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "f.py; w h e n tab b tab y; '  if b:\\n    y|'",
                "f.py; w h ctrl-space enter b; '  if b|:\\n    '",
                "f.py; ! w h e n tab; '  not yet|'",
                "f.py; x w h e n tab; '  xwhen |'",
                "f.py; . w h e n tab; '  .when |'",
                "f.rb; w h e n tab; '  when  |'"
            })
    void onlyAWholeNameOfTheLanguageExpands(String file, String keys, String after) {
        Driver.write(home, "../config/config.toml", """
                auto-indent = false
                [languages.python.snippets]
                when = "if ${1:test}:\\n\\t$0"
                "!when" = "not yet"
                """);
        Driver.write(home, file, "if a:\n  x\n  ");
        try (Driver raze = Driver.open(home, file).press("ctrl-end").press(keys)) {
            assertThat(raze.marked()).isEqualTo("if a:\n  x\n" + after.translateEscapes());
        }
    }
}
