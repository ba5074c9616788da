package dev.raze.editor.workbench.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.syntax.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationPageTest {
    private static String page;

    @BeforeAll
    static void readPage() throws IOException {
        page = Files.readString(Path.of("../docs/configuration.md"));
    }

    @Test
    void everySettingIsListedWithItsDefaultAndHelp() {
        for (Setting setting : Setting.values()) {
            String value =
                    setting.type() == Setting.Type.WORD ? '"' + setting.defaultValue() + '"' : setting.defaultValue();
            assertThat(page).contains("| `" + setting.key() + "` | `" + value + "` | " + setting.help());
        }
    }

    @Test
    void everyRoleTokenAndLanguageIsNamed() {
        assertThat(Spelling.all(Role.values())).allMatch(name -> page.contains("`" + name + "`"));
        assertThat(Spelling.all(Token.values())).allMatch(name -> page.contains("`" + name + "`"));
    }

    @Test
    void everyExampleLoadsWithoutAProblem(@TempDir Path folder) throws IOException {
        List<String> examples = Pattern.compile("(?s)```toml\n(.*?)```")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            assertThat(Config.load(Files.writeString(folder.resolve("config.toml"), example))
                            .problems())
                    .isEmpty();
        }
    }
}
