package dev.raze.editor.start.packaging;

import static dev.raze.editor.display.terminal.Installation.run;
import static dev.raze.editor.display.terminal.Installation.shell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.Installation.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void itStartsThroughAChainOfRelativeLinks() throws Exception {
        String script = """
                mkdir 'a b' c; ln -s "$0" 'a b/first'; ln -s '../a b/first' c/second
                PATH=c:$PATH second -e 'replace "one" "two  2"'
                """;
        assertThat(run(shell(folder, script), "one\n")).isEqualTo(new Result(0, "two  2\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=C", "LC_ALL=POSIX", "LANG=xx_XX.UTF-8", "LC_TIME=xx_XX.UTF-8", "LC_CTYPE=UTF-8"})
    void namesAndArgumentsAreUtf8InAnyLocale(String locale) throws Exception {
        // In a file, since this JVM's own locale might spoil an argument.
        Files.writeString(
                folder.resolve("script"),
                "printf é >中; " + locale + " \"$0\" -i -e 'replace \"é\" \"🍕\"' 中; cat 中; rm 中");
        assertThat(run(shell(folder, ". ./script"), "")).isEqualTo(new Result(0, "🍕", ""));
    }

    @Test
    void programsThatItStartsSeeTheUsersOwnLocale() throws Exception {
        String script = "LANG=C \"$0\" -e 'select-all; pipe \"env | grep -e ^L[AC] -e ^RAZE_USER\"'";
        assertThat(run(shell(folder, script), "x\n")).isEqualTo(new Result(0, "LANG=C\n", ""));
    }

    @Test
    void itSaysWhenJavaIsMissingOrTooOld() throws Exception {
        program(folder.resolve("old/bin/java"), "echo 'java full version \"1.8.0_402-b06\"' >&2");
        String needed = "raze: Java 17 or later is needed";
        assertThat(run(shell(folder, "JAVA_HOME= PATH=/nowhere \"$0\""), ""))
                .isEqualTo(new Result(2, "", needed + ": put java on the PATH, or set JAVA_HOME\n"));
        assertThat(run(shell(folder, "JAVA_HOME=/nowhere \"$0\""), ""))
                .isEqualTo(new Result(2, "", needed + ", but JAVA_HOME (/nowhere) has no bin/java\n"));
        Result old = run(shell(folder, "JAVA_HOME=old \"$0\""), "");
        assertThat(old.exitCode()).isEqualTo(2);
        assertThat(old.err()).startsWith(needed).endsWith("is version 1.8.0_402-b06\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                "export _JAVA_OPTIONS=-XX:+UseParallelGC",
                "echo -XX:+UseG1GC >options; export JDK_JAVA_OPTIONS=@options",
                "export RAZE_JAVA_OPTS=-Xmx48m",
                "ulimit -v 1500000"
            })
    void itStartsUnderTheUsersOptionsAndLimits(String setUp) throws Exception {
        Result result = run(shell(folder, setUp + "; \"$0\" -e upper"), "a\n");
        assertThat(result.out()).as(result.err()).isEqualTo("A\n");
        assertThat(result.exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "export JAVA_TOOL_OPTIONS=-Xmx1k, heap",
        "export RAZE_JAVA_OPTS=-javaagent:gone.jar, gone.jar",
        "ulimit -v 200000, ulimit -v is 200000"
    })
    void whereJavaCannotStartItSaysWhyAndExitsWithTwo(String setUp, String cause) throws Exception {
        Result result = run(shell(folder, setUp + "; RAZE_ARCHIVE=off \"$0\" --check -e upper"), "A\n");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("raze: Java cannot start: ").contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void inADeletedFolderARelativeNameIsNotTakenFromTheRoot() throws Exception {
        String script = """
                echo a >f; f=$PWD/f; mkdir d; cd d; rmdir ../d
                "$0" -e upper "$f" "${f#/}"
                """;
        Result result = run(shell(folder, script), "");
        assertThat(result.out()).isEqualTo("A\n");
        assertThat(result.exitCode()).isEqualTo(2);
    }

    @Test
    void aScriptWritesAllOfItsOutputToANonBlockingPipe() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/perl")), "perl is not installed; it sets O_NONBLOCK");
        String script = """
                { perl -MFcntl -e 'fcntl(STDOUT, F_SETFL, O_NONBLOCK) or die'; "$0" -e upper; } | dd bs=16 2>/dev/null
                """;
        assertThat(run(shell(folder, script), "a\n".repeat(200_000)).out()).hasSize(400_000);
    }

    @Test
    void aCacheThatCannotBeWrittenCostsOnlySpeed() throws Exception {
        assertThat(run(shell(folder, "touch file; XDG_CACHE_HOME=$PWD/file \"$0\" -e upper"), ""))
                .isEqualTo(new Result(0, "", ""));
    }

    @Test
    void aCheckoutIsBuiltOnceAndAgainWhenASourceChangesOrGoes() throws Exception {
        checkout("echo built >>../builds; echo noise; cat; cp -R '" + Installation.IMAGE
                + "' editor/target/quick/image");
        String script = """
                raze() { 'a checkout/editor/bin/raze' -e 'insert "+"'; }
                age() { find 'a checkout' -exec touch -t 200001010000 {} +; }
                echo a | raze & echo a | raze; wait; age
                echo b | raze; cat builds
                touch 'a checkout/raz/src/main/Source'; echo c | raze; age
                rm 'a checkout/raz/src/main/Source'; echo d | raze; cat builds
                """;
        Result result = run(inCheckout(script), "");
        assertThat(result.out().lines())
                .containsExactly("+a", "+a", "+b", "built", "+c", "+d", "built", "built", "built");
        assertThat(result.err()).contains("raze: building");
    }

    @Test
    void aFailedBuildShowsItsErrorsEvenAfterAKilledOne() throws Exception {
        checkout("echo '[INFO] noise'; echo '[ERROR] Source.java: oops'; exit 1");
        String script = """
                cd 'a checkout/editor'; mkdir -p target/quick
                ln -s "$(sh -c 'echo $$')" target/quick/lock
                bin/raze --version
                """;
        Result result = run(inCheckout(script), "");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .contains("Source.java: oops", "raze: the build failed")
                .doesNotContain("noise");
    }

    /** A checkout with the real launcher, and a script in place of Maven. */
    private void checkout(String maven) throws IOException {
        Path root = folder.resolve("a checkout");
        for (String file :
                "pom.xml raz/pom.xml raz/src/main/Source editor/pom.xml editor/src/main/Source editor/src/assembly/x"
                        .split(" ", -1)) {
            Files.createDirectories(root.resolve(file).getParent());
            Files.createFile(root.resolve(file));
        }
        Files.copy(
                Installation.LAUNCHER,
                Files.createDirectory(root.resolve("editor/bin")).resolve("raze"));
        program(folder.resolve("tools/mvn"), maven);
    }

    private ProcessBuilder inCheckout(String script) {
        return shell(folder, "export PATH=\"$PWD/tools:$PATH\" RAZE_ARCHIVE=off\n" + script);
    }

    private static void program(Path file, String script) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
