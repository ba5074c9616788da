package dev.raze.editor.start.packaging;

import static dev.raze.editor.display.terminal.Installation.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.Installation.Result;
import dev.raze.editor.display.terminal.PtyRun;
import dev.raze.editor.start.cli.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class PackageIT {
    private static final String VERSION = System.getProperty("raze.version");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        assumeFalse(Installation.TARGET.endsWith("quick"), "the quick build makes no package");
        Path place = Files.createDirectory(folder.resolve("some place"));
        String archive =
                Installation.TARGET.resolve("raze-" + VERSION + ".tar.gz").toString();
        assertThat(run(Installation.command(place, "tar", "-xzf", archive), "").exitCode())
                .isZero();
        assertThat(names(place)).containsExactly("raze-" + VERSION);
        home = place.resolve("raze-" + VERSION);
    }

    @Test
    void firstStartsWaitForNoArchiveAndLeaveOneToBeMade() throws Exception {
        // The first listing is empty, since neither the starts nor their pipes wait. The failed start must not count.
        String script = """
                export XDG_CACHE_HOME="$PWD/cache"
                for old in 1 2 3 4 5; do mkdir -p cache/raze/archives/old-$old; touch -t 200$old'01010000' cache/raze/archives/old-$old; done
                touch before
                (ulimit -v 200000; "$0" --version 2>/dev/null)
                for start in 1 2 3; do "$0" --version 3>&1 | cat & done; wait
                ls cache/raze/archives | grep -v old-
                until ls cache/raze/archives | grep -q -v old-; do sleep 1; done
                RAZE_JAVA_OPTS=-Xlog:class+load:file=classes RAZE_ARCHIVE=wait "$0" --version
                find "${0%/bin/raze}" -newer before
                """;
        // Java 17 archives no class from a jar whose path holds a space.
        Path plain = folder.resolve("plain");
        run(Installation.command(folder, "cp", "-R", home.toString(), plain.toString()), "");
        Result result = run(Installation.command(folder, "/bin/sh", "-c", script, plain + "/bin/raze"), "");
        assertThat(result).isEqualTo(new Result(0, ("raze " + VERSION + "\n").repeat(4), ""));
        assertThat(names(folder.resolve("cache/raze/archives")))
                .filteredOn(name -> !name.startsWith("."))
                .hasSize(4)
                .contains("old-3", "old-4", "old-5");
        assertThat(folder.resolve("classes")).content().contains("cli.Main source: shared objects file");
    }

    @Test
    void theDebianPackageHoldsARazeThatRuns() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/dpkg-deb")), "there is no dpkg-deb");
        String script = """
                dpkg-deb --field "$0" Version Depends; dpkg-deb --raw-extract "$0" deb
                echo a | RAZE_ARCHIVE=off deb/usr/bin/raze -e upper
                """;
        String deb = Installation.TARGET.resolve("raze_" + VERSION + "_all.deb").toString();
        assertThat(run(Installation.command(folder, "/bin/sh", "-c", script, deb), "")
                        .out())
                .contains("Version: " + VERSION, "java17-runtime-headless")
                .endsWith("A\n");
        assertThat(List.of(
                        "man/man1/raze.1.gz",
                        "bash-completion/completions/raze",
                        "zsh/vendor-completions/_raze",
                        "fish/vendor_completions.d/raze.fish"))
                .allSatisfy(file ->
                        assertThat(folder.resolve("deb/usr/share/" + file)).isNotEmptyFile());
    }

    @Test
    void fishCompletesOptionsAndFileNames() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/fish")), "there is no fish");
        Files.createFile(folder.resolve("fix.raze"));
        String script = """
                source $argv[1]
                for line in 'raze --in-p' 'raze -f fix' 'raze --glob fix' 'raze -i fix'; complete -C $line | cut -f1; end
                """;
        String completion =
                home.resolve("share/fish/vendor_completions.d/raze.fish").toString();
        assertThat(run(Installation.command(folder, "fish", "--no-config", "-c", script, completion), "")
                        .out()
                        .lines())
                .containsExactly("--in-place", "fix.raze", "fix.raze");
    }

    @Test
    void theManPageAndTheCompletionsNameEveryOption() throws IOException {
        Set<String> options =
                new CommandLine(new Options()).getCommandSpec().optionsMap().keySet();
        for (String file : List.of("man/man1/raze.1", "bash-completion/completions/raze", "zsh/site-functions/_raze")) {
            assertThat(Files.readString(home.resolve("share/" + file)).replace("\\-", "-"))
                    .contains(options);
        }
        String fish = Files.readString(home.resolve("share/fish/vendor_completions.d/raze.fish"));
        assertThat(fish.replace(" -l ", " --").replace(" -s ", " -")).contains(options);
    }

    @Test
    void bashCompletesOptionsAndFileNames() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no bash");
        Files.createFile(folder.resolve("two words.txt"));
        Path completion = home.resolve("share/bash-completion/completions/raze");
        try (PtyRun bash = PtyRun.start(Installation.command(folder, "/bin/bash", "--norc"))) {
            bash.type("source '" + completion + "'; PS1=$((6 * 7))'> '\r").await("42>");
            bash.type("raze --in-p\t-f tw\t--glob tw\t tw\t")
                    .await("raze --in-place -f two\\ words.txt --glob tw two\\ words.txt");
        }
    }

    @Test
    void zshCompletesOptionsAndFileNames() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/zsh")), "there is no zsh");
        Files.createFile(folder.resolve("undo.patch"));
        String setUp =
                "fpath=('" + home.resolve("share/zsh/site-functions") + "' $fpath); autoload compinit; compinit -uD";
        try (PtyRun zsh = PtyRun.start(Installation.command(folder, "/bin/zsh", "-f"))) {
            zsh.type(setUp + "; PS1=$((6 * 7))'> '\r").await("42>");
            zsh.type("raze --in-p\t--undo-p\tund\tund\t").await("raze --in-place --undo-patch=undo.patch undo.patch");
        }
    }

    @Test
    void everyJarOnTheClassPathIsThereAndUnsigned() throws IOException {
        try (JarFile own = new JarFile(home.resolve("lib/raze.jar").toFile())) {
            for (String name :
                    own.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1)) {
                try (JarFile jar = new JarFile(home.resolve("lib/" + name).toFile())) {
                    assertThat(jar.stream().map(JarEntry::getName)).as(name).noneMatch(entry -> entry.endsWith(".SF"));
                }
            }
        }
    }

    @Test
    void everyLibraryHasItsLicence() throws IOException {
        String index = Files.readString(home.resolve("licenses/README.md"));
        assertThat(names(home.resolve("lib")))
                .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("raz"))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(index).contains(jar.replaceFirst("-[\\d.-]+\\.jar", "")));
        assertThat(index.split("`"))
                .filteredOn(word -> word.matches("\\S+(\\.txt|LICENSE)"))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(home.resolve("licenses/" + text)).isNotEmptyFile());
    }

    private static List<String> names(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }
}
