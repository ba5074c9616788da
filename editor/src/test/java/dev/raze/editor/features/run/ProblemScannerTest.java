package dev.raze.editor.features.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.storage.disk.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemScannerTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.createDirectories(folder.resolve("src/test/java/sub"));
        for (String name : List.of(
                "m.c",
                "sub/m.c",
                "A.java",
                "a.ts",
                "a.rs",
                "a.py",
                "my notes.txt",
                "notes.txt",
                "Makefile",
                "src/test/java/sub/B.java")) {
            Files.writeString(folder.resolve(name), "\tx = oops;\n".repeat(20));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            m.c:2:9: error: 'oops' undeclared => m.c 2:9
            A.java:3: error: cannot find symbol => A.java 3
            [ERROR] HERE/A.java:[12,13] cannot find symbol => A.java 12:6
            [WARNING] HERE/A.java:[4] unchecked => A.java 4
            `    at A.main(A.java:7)` => A.java 7
            `  --> a.rs:4:5` => a.rs 4:5
            thread 'main' panicked at a.rs:2:3: => a.rs 2:3
            a.ts(7,3): error TS2322: no => a.ts 7:3
            a.ts:7:3 - error TS2322: no => a.ts 7:3
            `  File "HERE/a.py", line 11, in <module>` => a.py 11
            `    at f (file://HERE/a.ts:5:2)` => a.ts 5:2
            my notes.txt:3:12 apples, see m.c:1 => my notes.txt 3
            ./notes.txt:8:text => notes.txt 8
            12:30:01 m.c:6:2: warning => m.c 6:2
            notes.txt:2:  File "a.py", line 1 => notes.txt 2
            `  |   File "a.py", line 3, in f` => a.py 3
            `    at app//sub.B$C.lambda$f$0(B.java:7)` => src/test/java/sub/B.java 7
            m.c:99:1: error => m.c 21
            """)
    void theMessagesOfCommonToolsAreKnown(String line, String place) {
        assertThat(places("", line.replace("HERE", folder.toString()))).containsExactly(place);
    }

    @Test
    void linesThatOnlyLookLikePlacesOrGiveContextArePassedBy() {
        assertThat(places("", """
                Finished at 12:30:01, see http://localhost:8080
                In file included from m.c:1,
                                 from m.c:2:
                gone.c:3:1: error
                    4 | puts("m.c:3");
                Found 2 errors in the same file, starting at: a.ts:1
                     2  a.ts:1
                make: *** [Makefile:2: all] Error 1
                \0:3: nonsense
                """)).isEmpty();
    }

    @Test
    void theCaretSaysHowAColumnCountsATab() {
        assertThat(places("", """
                m.c:2:13: error: as gcc counts
                    2 |         x = oops;
                      |             ^~~~
                m.c:3:6: error: as clang counts
                    3 |         x = oops;
                      |             ^
                A.java:4: error: as javac shows
                \tx = oops;
                     ^
                """)).containsExactly("m.c 2:6", "m.c 3:6", "A.java 4:6");
    }

    @Test
    void eachToolsColumnLeadsToTheSameCharacterAfterTabsAndWideOnes() throws IOException {
        Files.writeString(folder.resolve("f"), "\t\"é日😀\" oops\n");
        assertThat(places("", """
                f:1:17: error: gcc
                    1 |         "é日😀" oops
                      |                 ^~~~
                f:1:14: error: clang
                    1 |         "é日😀" oops
                      |                 ^
                f:1: error: javac
                \t"é日😀" oops
                \t       ^
                 --> f:1:8
                [ERROR] f:[1,16] Maven
                f(1,9): error TS2304: tsc
                f:1:9 - error TS2304: tsc --pretty
                """)).hasSize(7).containsOnly("f 1:8");
    }

    @Test
    void grepInOneFileNeedsNoName() {
        assertThat(places("grep -n x 'my notes.txt'", "3:see m.c:1\n")).containsExactly("my notes.txt 3");
        assertThat(places("cat notes.txt", "3:x\n")).isEmpty();
    }

    @Test
    void aNoteAtThePlaceOfItsErrorIsPassedBy() {
        assertThat(places("", "m.c:1:2: error: a\nm.c:1:2: note: b\nm.c:1:2: error: c\nm.c:4:2: note: d\n"))
                .containsExactly("m.c 1:2", "m.c 1:2", "m.c 4:2");
    }

    @Test
    void namesStartWhereMakeOrTheCommandHasGone() {
        String output = "make[1]: Entering directory 'SUB'\nm.c:1: a\nmake[1]: Leaving directory 'SUB'\nm.c:2: b\n";
        assertThat(places("make", output.replace("SUB", folder.resolve("sub").toString())))
                .containsExactly("sub/m.c 1", "m.c 2");
        assertThat(places("cd sub && make", "m.c:1: a\n")).containsExactly("sub/m.c 1");
    }

    @Test
    void whatMavenSaysTwiceCountsOnce() {
        assertThat(places("", "[ERROR] A.java:[1,1] no\n".repeat(2))).containsExactly("A.java 1");
    }

    @Test
    void aLineIsReadOnlyOnceItIsWhole() {
        ProblemScanner scanner = new ProblemScanner("", folder);
        assertThat(scanner.scan(Text.of("m.c:1"), false, Progress.NONE)).isEmpty();
        assertThat(scanner.scan(Text.of("m.c:12: a\nm.c"), false, Progress.NONE))
                .extracting(problem -> problem.place().line())
                .containsExactly(12L);
    }

    @Test
    void aGoTestIsInThePackageThatTheNextSummaryNames() throws IOException {
        Files.writeString(folder.resolve("go.mod"), "module example.com/shop\n");
        for (String name : List.of("", "shop", "cart/tax")) {
            Files.writeString(Files.createDirectories(folder.resolve(name)).resolve("a_test.go"), "\n".repeat(9));
        }
        String output = """
    --- FAIL: TestA (0.00s)
        a_test.go:2: one
    FAIL
    FAIL\texample.com/shop\t0.002s
        a_test.go:3: two
        a_test.go:4: three
    FAIL\texample.com/shop/cart/tax\t0.002s
    """;
        assertThat(places("go test ./...", output))
                .containsExactly("a_test.go 2", "cart/tax/a_test.go 3", "cart/tax/a_test.go 4");
        Text unfinished = Text.of(output.substring(0, output.lastIndexOf("FAIL")));
        assertThat(new ProblemScanner("go test", folder).scan(unfinished, false, Progress.NONE))
                .hasSize(1);
    }

    @Test
    void aJavaFrameIsFoundInASubmodule() throws IOException {
        Path sources = Files.createDirectories(folder.resolve("libs/core/src/test/java/shop"));
        Files.writeString(sources.resolve("CartTest.java"), "\n".repeat(9));
        Files.writeString(folder.resolve("pom.xml"), "");
        Files.writeString(folder.resolve("libs/core/pom.xml"), "");
        assertThat(places("mvn test", "\tat shop.CartTest.adds(CartTest.java:7)\n"))
                .containsExactly("libs/core/src/test/java/shop/CartTest.java 7");
    }

    private List<String> places(String command, String output) {
        return new ProblemScanner(command, folder)
                .scan(Text.of(output), true, Progress.NONE).stream()
                        .map(problem -> folder.relativize(problem.file().normalize()) + " " + positionOf(problem))
                        .toList();
    }

    private static Position positionOf(ProblemScanner.Problem problem) {
        Text text = Loader.load(problem.file(), null, Progress.NONE).text();
        Text at = text.atLine(Math.min(problem.place().line(), text.lineCount()) - 1);
        return Position.of(at, at.offset() + problem.place().columnIn(at), 1);
    }
}
