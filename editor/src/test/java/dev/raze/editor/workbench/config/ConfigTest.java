package dev.raze.editor.workbench.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.display.view.Theme;
import dev.raze.editor.engine.syntax.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigTest {
    private static final String SAMPLE = """
            theme = "mine"
            tab-width = 8
            soft-wrap = true
            [keys]
            ctrl-k = "delete-line"
            "alt-." = 'insert "é"'
            [themes.mine]
            status = "bold\u00A015 on #102030"
            base = "dark"
            syntax.comment = "italic bright-green"
            """;

    @TempDir
    Path folder;

    @Test
    void noFileMeansTheDefaults() {
        assertThat(Config.load(folder.resolve("config.toml"))).isSameAs(Config.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void settingsKeysAndThemesAreReadHoweverTheFileWasSaved(String charset) throws IOException {
        for (String text : new String[] {SAMPLE, "\uFEFF" + SAMPLE.replace("\n", "\r\n")}) {
            Config config = Config.load(Files.write(folder.resolve("config.toml"), text.getBytes(charset)));
            assertThat(config.problems()).isEmpty();
            assertThat(config.settings().tabWidth()).isEqualTo(8);
            assertThat(config.settings().softWrap()).isTrue();
            assertThat(config.bindings())
                    .containsExactly(
                            new Config.Binding("ctrl-k", "delete-line", 5),
                            new Config.Binding("alt-.", "insert \"é\"", 6));
            int darkBackground = Theme.named("dark").style(Role.TEXT).background();
            assertThat(config.theme().style(Role.STATUS)).isEqualTo(new Style(15, Style.rgb(0x102030), Style.BOLD));
            assertThat(config.theme().style(Token.COMMENT)).isEqualTo(new Style(10, darkBackground, Style.ITALIC));
        }
    }

    @Test
    void aKeyIsNotBoundToTextThatCouldNotBeDecoded() throws IOException {
        byte[] legacy = "# café\n[keys]\nf5 = 'insert \"é\"'\nf6 = 'up'\n".getBytes("windows-1252");
        Config config = Config.load(Files.write(folder.resolve("config.toml"), legacy));
        assertThat(config.problems()).singleElement().asString().startsWith("config.toml:3: this line is not in UTF-8");
        assertThat(config.bindings()).extracting(Config.Binding::key).containsExactly("f6");
    }

    @Test
    void aTableNamedAfterABuiltInThemeChangesIt() throws IOException {
        Theme theme = load("[themes.default]\nmatch = 'underline'").theme();
        assertThat(theme.style(Role.MATCH)).isEqualTo(new Style(-1, -1, Style.UNDERLINE));
        assertThat(theme.style(Token.KEYWORD)).isEqualTo(Theme.standard().style(Token.KEYWORD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tabwidth = 2                  | unknown setting 'tabwidth' (did you mean 'tab-width'?)
            tab-width = 0                 | tab-width must be a number from 1 to 32, not '0'
            tab-width = [1]               | must be a string, a number
            soft-wrap = 'maybe'           | soft-wrap must be true or false, not 'maybe'
            theme = 'drak'                | unknown theme 'drak' (did you mean 'dark'?)
            theme = dark                  | text needs "quotes"
            theme = "dark                 | unexpected end of line
            theme = [                     | this value is not closed
            theme = '''dark               | this value is not closed
            = ]                           | unexpected
            mouse = true                  | previously defined
            key.f2 = 'up'                 | unknown table 'key' (did you mean 'keys'?)
            keys = 1                      | 'keys' must be a table
            keys.f2 = 1                   | 'f2' must be a string
            keys.soft-wrap = true         | 'soft-wrap' is a setting
            themes.a.base = 'b'           | unknown theme 'b'
            themes.a.statsu = 'red'       | (did you mean 'status'?)
            themes.a.comment = 'red'      | belongs in [themes.a.syntax]
            themes.a.tab = 'gren'         | (did you mean 'green'?)
            themes.a.tab = '#12'          | a colour is a name, 0 to 255, or #rrggbb
            themes.a.tab = 'red on'       | a colour must follow 'on'
            themes.a.tab = 'red blue'     | needs 'on'
            """)
    void aMistakeIsReportedWithItsLineAndTheRestApplies(String line, String cause) throws IOException {
        Config config = load("mouse = false\n" + line + "\nindent-size = 3\n");
        assertThat(config.problems())
                .singleElement()
                .asString()
                .startsWith("config.toml:2: ")
                .contains(cause);
        assertThat(config.settings().mouse()).isFalse();
        assertThat(config.settings().indentSize()).isEqualTo(3);
        assertThat(config.settings().theme()).isEqualTo("default");
    }

    @Test
    void theKeysUnderABrokenHeaderAreLeftOut() throws IOException {
        Config config = load("[keys]\nf2 = 'up'\n[themes.a\nstatus = 'red'\n");
        assertThat(config.problems()).singleElement().asString().startsWith("config.toml:3: ");
        assertThat(config.bindings()).extracting(Config.Binding::key).containsExactly("f2");
    }

    @Test
    void inputPastTheLimitsIsRefused() throws IOException {
        assertThat(load("#".repeat(300_000)).problems())
                .containsExactly("config.toml: larger than the limit of 256 KB");
        assertThat(load("a = " + "[".repeat(100_000)).problems()).containsExactly("config.toml: nested too deeply");
        assertThat(load("?\n".repeat(50)).problems().get(0)).contains("more than 10 syntax errors");
        assertThat(Config.load(folder).problems()).singleElement().asString().endsWith("not a regular file");
    }

    @Test
    void noDamageToTheFileStopsTheEditor() throws IOException {
        Random random = new Random(5);
        String noise = "[]{}\"'=.,#\\\n\0 a1";
        for (int round = 0; round < 200; round++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int i = 0; i < 3; i++) {
                text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            }
            Config config = load(text.toString());
            assertThat(config.theme()).isNotNull();
            assertThat(config.problems())
                    .as("%s", text)
                    .allMatch(problem -> problem.matches("(?s)config.toml:\\d+: .+"));
        }
    }

    @Test
    void aSettingChangesByNameAndTheOldValueStays() {
        Settings changed = Settings.DEFAULT.with("soft-wrap", "on").with("indent-style", "Tabs");
        assertThat(changed.softWrap()).isTrue();
        assertThat(changed.indentStyle()).isEqualTo(IndentStyle.TABS);
        assertThat(changed.toggled(Setting.SOFT_WRAP).softWrap()).isFalse();
        assertThat(Settings.DEFAULT.softWrap()).isFalse();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> changed.with("indent-style", "both"))
                .withMessage("indent-style must be auto or tabs or spaces, not 'both'");
    }

    private Config load(String text) throws IOException {
        return Config.load(Files.writeString(folder.resolve("config.toml"), text));
    }
}
