package dev.raze.editor.lsp.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.process.Programs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real clangd and pylsp. */
class RealServersTest {
    @TempDir
    Path home;

    @Test
    void clangdFixesRenamesCompletesAndFormats() {
        String head = "struct box { int total; };\r\nint f(struct box b) {\r\n";
        Path file = Driver.write(home, "m.c", head + "  /* 😀é total */ return b.total\r\n}\r\n");
        try (Driver driver = edit("c", "clangd", "m.c")) {
            driver.await("1 error").press("f10 alt-enter").await("insert ';'").press("enter");
            driver.run("goto 1:19; rename-symbol quantity").await("Review").press("enter ctrl-s");
            assertThat(file)
                    .content(StandardCharsets.UTF_8)
                    .isEqualTo(head.replace("total", "quantity") + "  /* 😀é total */ return b.quantity;\r\n}\r\n");

            driver.run("goto 2; line-end").press("enter").type("b.qua");
            driver.until(() -> driver.screen().matches("(?s).*quantity +int.*"))
                    .press("tab")
                    .type("=1;");
            driver.press("alt-shift-f").await("Formatted");
            assertThat(driver.text()).startsWith("struct box {\r\n").contains("  b.quantity = 1;\r\n");
        }
    }

    @Test
    void clangdRefactorsByACommand() {
        Driver.write(home, "m.cpp", "int f() {\n  auto n = 1;\n  return n + undeclared_name;\n}\n");
        try (Driver driver = edit("cpp", "clangd", "m.cpp")) {
            driver.await("1 error").run("goto 2:4; code-actions").await("Code actions:");
            driver.press("enter").await("int n = 1;");
        }
    }

    @Test
    void pylspFindsAndRenamesAcrossFiles() {
        Path shop = Driver.write(home, "shop.py", "\r\n\r\ndef price(item):\r\n    return 3\r\n");
        Driver.write(home, "m.py", "from shop import price\nprint('😀😀', price(1))\n");
        try (Driver driver = edit("python", "pylsp", "m.py")) {
            driver.run("goto 2:17; rename-symbol cost")
                    .await("Review")
                    .await("shop.py")
                    .press("enter");
            assertThat(driver.text()).isEqualTo("from shop import cost\nprint('😀😀', cost(1))\n");
            assertThat(shop).content().isEqualTo("\r\n\r\ndef cost(item):\r\n    return 3\r\n");
            driver.run("goto 2:14; goto-definition").until(() -> driver.marked().contains("def |cost"));
        }
    }

    private Driver edit(String language, String server, String file) {
        assumeTrue(Programs.standard().first(List.of(server), home) != null, server + " is not installed");
        Driver.write(
                home,
                "../config/config.toml",
                "[languages.%s]\nformatter = 'not-installed'\nserver = \"%s\"\n".formatted(language, server));
        return Driver.open(home, file).run("start-language-server");
    }
}
