package dev.raze.editor.features.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
    private static final String LOG = "ok 1\nERROR a\nok 2\nok 3\nERROR b\nERROR db\nok 4\n";

    @TempDir
    Path home;

    @Test
    void linesNarrowAsThePatternIsTypedAndEscBringsThemBack() {
        try (Driver raze = Driver.editing(home, "|" + LOG)) {
            assertThat(rows(raze.press("alt-/").type("err"))).isEqualTo("2 ERROR a/5 ERROR b/6 ERROR db/8");
            assertThat(rows(raze.type("or d"))).isEqualTo("6 ERROR db/8");
            assertThat(rows(raze.press("alt-up"))).isEqualTo("5 ERROR b/6 ERROR db/7 ok 4/8");
            assertThat(raze.press("alt-r").type("(").screen()).contains("ERROR db");
            assertThat(raze.press("esc").marked()).isEqualTo("|" + LOG);
            assertThat(rows(raze)).startsWith("1 ok 1/2 ERROR a/3 ok 2");
        }
    }

    @Test
    void filtersStackInvertAndComeOffWithTheCursorOnItsLine() {
        try (Driver raze = filtered(LOG)) {
            assertThat(raze.screen()).contains("filter: 3 lines");
            assertThat(rows(raze.press("alt-/ alt-n").type("db").press("enter")))
                    .isEqualTo("2 ERROR a/5 ERROR b/8");
            assertThat(rows(raze.run("filter-context 1")))
                    .isEqualTo("1 ok 1/2 ERROR a/3 ok 2/4 ok 3/5 ERROR b/6 ERROR db/8");
            assertThat(rows(raze.run("filter-context 0").press("alt-?"))).isEqualTo("2 ERROR a/5 ERROR b/6 ERROR db/8");
            assertThat(raze.press("down").run("filter").marked()).contains("ok 3\n|ERROR b");
            assertThat(raze.screen()).contains("ok 3").doesNotContain("filter:");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            ctrl-end ctrl-home down ctrl-k         > ok 1/ERROR a/ok 2/ok 3/ERROR db/ok 4/
            ctrl-k ctrl-k                          > ok 1/ok 2/ok 3/ERROR db/ok 4/
            ctrl-a delete                          > ok 1/ok 2/ok 3/ok 4/
            ctrl-a x                               > ok 1/x/ok 2/ok 3/ok 4/
            ctrl-a ctrl-x ctrl-z                   > ok 1/ERROR a/ok 2/ok 3/ERROR b/ERROR db/ok 4/
            ctrl-a ctrl-c ctrl-end ctrl-v          > ok 1/ERROR a/ok 2/ok 3/ERROR b/ERROR db/ok 4/ERROR a/ERROR b/ERROR db/
            right shift-down backspace             > ok 1/E/ok 2/ok 3/RROR b/ERROR db/ok 4/
            shift-down shift-down tab              > ok 1/\tERROR a/ok 2/ok 3/\tERROR b/ERROR db/ok 4/
            ctrl-l delete                          > ok 1/ok 2/ok 3/ERROR b/ERROR db/ok 4/
            end right x                            > ok 1/ERROR a/ok 2/ok 3/xERROR b/ERROR db/ok 4/
            end enter x down y                     > ok 1/ERROR a/x/ok 2/ok 3/EyRROR b/ERROR db/ok 4/
            ctrl-u                                 > ok 1/ERROR a/ERROR a/ok 2/ok 3/ERROR b/ERROR db/ok 4/
            alt-shift-down x                       > ok 1/xERROR a/ok 2/ok 3/xERROR b/ERROR db/ok 4/
            ctrl-k ctrl-z ctrl-y x                 > ok 1/ok 2/ok 3/xERROR b/ERROR db/ok 4/
            down left x                            > ok 1/ERROR ax/ok 2/ok 3/ERROR b/ERROR db/ok 4/
            end left shift-left ctrl-d ctrl-d ctrl-d x > ok 1/ERRORxa/ok 2/ok 3/ERRORxb/ERRORxdb/ok 4/
            end left shift-left ctrl-d x           > ok 1/ERRORxa/ok 2/ok 3/ERRORxb/ERROR db/ok 4/
            end left shift-left alt-d x            > ok 1/ERRORxa/ok 2/ok 3/ERRORxb/ERRORxdb/ok 4/
            ctrl-f o enter f3 f3 x                 > ok 1/ERROR a/ok 2/ok 3/ERROR b/ERRxR db/ok 4/
            ctrl-r o enter x alt-a                 > ok 1/ERRxR a/ok 2/ok 3/ERRxR b/ERRxR db/ok 4/
            ctrl-r o enter x enter y n y           > ok 1/ERRxR a/ok 2/ok 3/ERROR b/ERRxR db/ok 4/
            """)
    void keysWorkOnTheShownLinesAlone(String keys, String expected) {
        try (Driver raze = filtered(LOG)) {
            raze.run("set indent-style tabs").press(keys);
            assertThat(raze.text()).isEqualTo(expected.replace('/', '\n'));
            assertThat(rows(raze)).doesNotContain("ok");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            replace / ./ "_"; replace "R" ""       > ok 1/EO_/ok 2/ok 3/EO_/EO_b/ok 4/
            select-all; lower                      > ok 1/error a/ok 2/ok 3/error b/error db/ok 4/
            each-line { line-end; insert "!" }     > ok 1/ERROR a!/ok 2/ok 3/ERROR b!/ERROR db!/ok 4/
            repeat 3 { insert "-"; down; line-start } > ok 1/-ERROR a/ok 2/ok 3/-ERROR b/-ERROR db/ok 4/
            repeat 2 { delete-line }               > ok 1/ok 2/ok 3/ERROR db/ok 4/
            try { select-all; lower }              > ok 1/error a/ok 2/ok 3/error b/error db/ok 4/
            try { delete-line; find "?" }; down; lower > ok 1/ERROR a/ok 2/ok 3/error b/ERROR db/ok 4/
            find " "; find " "; insert "_"         > ok 1/ERROR a/ok 2/ok 3/ERROR_b/ERROR db/ok 4/
            keep-lines "db"                        > ok 1/ok 2/ok 3/ERROR db/ok 4/
            """)
    void scriptsTakeTheShownLinesForTheWholeText(String script, String expected) {
        try (Driver raze = filtered(LOG)) {
            assertThat(raze.run(script).text()).isEqualTo(expected.replace('/', '\n'));
            assertThat(rows(raze)).doesNotContain("ok");
            assertThat(raze.press("ctrl-z").text()).isEqualTo(LOG);
        }
    }

    @ParameterizedTest
    @CsvSource({"backspace", "line-end; delete", "join-lines", "move-line-up", "move-line-down", "goto 3; delete-line"})
    void anEditOfAHiddenLineIsRefused(String script) {
        try (Driver raze = filtered(LOG)) {
            assertThat(raze.run(script).screen()).contains("would change hidden line");
            assertThat(raze.text()).isEqualTo(LOG);
        }
    }

    @Test
    void aLastLineWithNoEndingIsNoException() {
        try (Driver raze = filtered("ok\r\nERROR")) {
            assertThat(raze.press("ctrl-k ctrl-s").text()).isEqualTo("ok\r\n");
        }
        try (Driver raze = filtered("ERROR\nok")) {
            assertThat(raze.press("ctrl-a delete").text()).isEqualTo("ok");
        }
    }

    @Test
    void anEditedLineStaysInViewAndASaveWritesEveryLineAsItIs() {
        Driver.write(home, ".editorconfig", "[*]\ntrim_trailing_whitespace = true\n");
        try (Driver raze = filtered("ok \nERROR a\nERROR b\n")) {
            assertThat(rows(raze.press("delete down ctrl-s"))).isEqualTo("2 RROR a/3 ERROR b/4");
        }
        assertThat(Driver.work(home).resolve("f.txt")).content().isEqualTo("ok \nRROR a\nERROR b\n");
    }

    @Test
    void laterLinesAreFilteredAndFollowed() throws IOException {
        Path file = Driver.work(home).resolve("f.txt");
        try (Driver raze = filtered(LOG).run("filter-context 1").run("follow")) {
            Files.writeString(file, "ok 5\nok 6\nERR", StandardOpenOption.APPEND);
            raze.await("10 ERR");
            Files.writeString(file, "OR c\nok 7\nok 8\n", StandardOpenOption.APPEND);
            raze.until(() -> rows(raze).endsWith("7 ok 4/9 ok 6/10 ERROR c/11 ok 7/13"));
            Files.writeString(file, "ok\nok\nERROR new\n");
            raze.until(() -> rows(raze).equals("2 ok/3 ERROR new/4"));
        }
    }

    @Test
    void aLargeTextIsScannedWhileKeysWork() {
        try (Driver raze = filtered("ok, and nothing else to report\n".repeat(300_000) + LOG)) {
            assertThat(rows(raze)).isEqualTo("300002 ERROR a/300005 ERROR b/300006 ERROR db/300008");
            assertThat(raze.screen()).contains("filter: 3 lines");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            trim                       > 'ERROR a'
            each "ERROR" { lower }     > 'error a '
            replace-keeping-case "a" "b" > 'ERROR b '
            select-all; lower > 'error a '
            """)
    void moreEditsThanADeltaKeepsApartStillPassOverHiddenLines(String script, String edited) {
        int count = EditBatcher.EXACT_PARTS + 1000;
        try (Driver raze = filtered("ERROR a \na \n".repeat(count))) {
            assertThat(raze.run(script).text().replace(edited + "\na \n", "")).isEmpty();
        }
    }

    @Test
    void aLongLoopKeepsTrackOfTheLinesThatItRemoves() {
        try (Driver raze = filtered("ERROR a\nok\nERROR b\nok\n".repeat(1100))) {
            raze.run("repeat 1100 { delete-line; insert '-'; down; line-start }");
            assertThat(raze.text().replace("ok\n-ERROR b\nok\n", "")).isEmpty();
        }
    }

    private Driver filtered(String text) {
        return Driver.editing(home, "|" + text).run("filter 'ERROR'");
    }

    /** The rows of the text with their numbers, and without the gutter's marks. */
    private static String rows(Driver raze) {
        return raze.screen()
                .lines()
                .map(row -> row.replaceFirst("^[-+~]? *", ""))
                .filter(row -> row.matches("\\d+( .*)?"))
                .collect(Collectors.joining("/"));
    }
}
