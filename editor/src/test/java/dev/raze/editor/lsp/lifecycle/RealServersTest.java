package dev.raze.editor.lsp.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.process.Programs;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real clangd, pylsp, typescript-language-server, pyright and ruff. */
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

    @Test
    void aSecondRenameByClangdReachesAFileThatTheFirstWrote() {
        Driver.write(home, "lib.h", "int first(void);\n");
        Path other = Driver.write(home, "other.c", "#include \"lib.h\"\nint other(void) { return first(); }\n");
        Driver.write(home, "m.c", "#include \"lib.h\"\nint main(void) { return first(); }\n");
        String entry =
                "{\"directory\": \"" + other.getParent() + "\", \"file\": \"%1$s\", \"command\": \"cc -c %1$s\"}";
        Driver.write(
                home, "compile_commands.json", "[" + entry.formatted("m.c") + "," + entry.formatted("other.c") + "]");
        try (Driver driver = edit("c", "clangd", "m.c")) {
            File index = other.resolveSibling(".cache/clangd/index").toFile();
            driver.until(() -> Stream.ofNullable(index.list())
                                    .flatMap(Stream::of)
                                    .filter(name -> name.endsWith(".idx"))
                                    .count()
                            == 3
                    && !driver.screen().contains("clangd:"));
            for (String name : List.of("second", "third")) {
                driver.run("goto 2:26; rename-symbol " + name)
                        .await("Review")
                        .press("enter")
                        .awaitIdle();
                assertThat(other).content().contains(name + "()");
            }
        }
    }

    @Test
    void typeScriptMendsTheImportsOfAMovedFile() {
        Driver.write(home, "tsconfig.json", "{\"compilerOptions\": {\"lib\": [\"es5\"], \"types\": []}}");
        Driver.write(home, "unit.ts", "export const unit = 1;\n");
        Driver.write(home, "price.ts", "import { unit } from './unit';\nexport const price: string = unit;\n");
        Path user = Driver.write(home, "m.ts", "import { price } from './price';\nexport const all = price;\n");
        try (Driver driver = edit(
                "typescript",
                "typescript-language-server --stdio",
                "price.ts",
                "server-options.disableAutomaticTypingAcquisition = true")) {
            driver.await("1 error")
                    .run("rename-file 'shop/cost.ts'")
                    .await("Review")
                    .press("enter");
            assertThat(user).content().startsWith("import { price } from './shop/cost';");
            assertThat(user.resolveSibling("shop/cost.ts")).content().startsWith("import { unit } from '../unit';");
        }
    }

    @Test
    void ruffRunsBesidePyright() {
        assumeTrue(Programs.standard().first(List.of("ruff"), home) != null, "ruff is not installed");
        Driver.write(home, "m.py", "import sys\nimport os\n\nn: int = sys.platform\n");
        try (Driver driver = edit("python", "pyright-langserver --stdio", "m.py", "")) {
            driver.until(() -> driver.run("goto 2:8").screen().contains("un-sorted"));
            driver.until(() -> driver.run("goto 4:12").screen().contains("not assignable"));
            driver.run("organize-imports").await("Organized");
            assertThat(driver.text()).startsWith("import os\nimport sys\n");
        }
    }

    private Driver edit(String language, String server, String file) {
        return edit(language, server, file, "also-servers = []");
    }

    private Driver edit(String language, String server, String file, String settings) {
        assumeTrue(Programs.standard().first(List.of(server), home) != null, server + " is not installed");
        Driver.write(
                home,
                "../config/config.toml",
                "[languages.%s]\nformatter = 'not-installed'\nserver = \"%s\"\n%s\n"
                        .formatted(language, server, settings));
        return Driver.open(home, file).run("start-language-server");
    }
}
