package dev.raze.editor.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Burst;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalHabitsTest {
    private static final String BLOCK = "if (a) {\n  first();\n  second(\n}\n";

    @TempDir
    Path home;

    @Test
    void aBurstIsInsertedAsItIsAndUndoneAtOnce() {
        try (Driver driver = Driver.editing(home, "|")) {
            assertThat(driver.send(new Burst(BLOCK)).editor.buffer().text()).hasToString(BLOCK);
            assertThat(driver.press("ctrl-z").editor.buffer().text()).hasToString("");
        }
    }

    @Test
    void aPromptTakesTheFirstLineOfABurstAndItsEnter() {
        try (Driver driver = Driver.editing(home, "|a\nb\n")) {
            driver.press("ctrl-g").send(new Burst("2\n" + BLOCK));
            assertThat(driver.editor.buffer().text()).hasToString("a\n" + BLOCK + "b\n");
        }
    }

    @Test
    void aBurstAnswersNoQuestion() {
        try (Driver driver = Driver.editing(home, "|")) {
            driver.type("a").press("ctrl-q").send(new Burst("no" + BLOCK));
            assertThat(driver.editor.hasQuit()).isFalse();
        }
    }

    @Test
    void aKeyWithNoBindingActsAsTheKeyThatOtherTerminalsMeanByIt() {
        Driver.write(home, "../config/config.toml", "[keys]\nf14 = 'insert \"+\"'\n");
        try (Driver driver = Driver.editing(home, "|\tx x x")) {
            driver.press("alt-tab ctrl-f x enter f13 f14");
            assertThat(driver.editor.buffer().text()).hasToString("x x +");
        }
    }
}
