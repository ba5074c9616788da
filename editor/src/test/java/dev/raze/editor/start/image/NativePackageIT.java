package dev.raze.editor.start.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativePackageIT {
    private static final String VERSION = System.getProperty("raze.version");

    @TempDir
    Path folder;

    @BeforeAll
    static void needsThePackages() {
        assumeFalse(Installation.TARGET.endsWith("quick"), "the quick build makes no package");
    }

    @Test
    void theTarballHoldsARazeThatRunsAndWhatRelinksIt() throws Exception {
        assertThat(
                        shell(
                                "tar -xzf \"$0\"/raze-*-native-*.tar.gz --strip-components=1; bin/raze --version; ls relink/lib"))
                .startsWith("raze " + VERSION + "\n")
                .contains("lanterna-", "raze-" + VERSION + ".jar");
        assertThat(folder.resolve("relink/build")).isExecutable();
        assertThat(folder.resolve("relink/options")).isNotEmptyFile();
        assertThat(folder.resolve("licenses/LGPL-3.txt")).isNotEmptyFile();
        assertThat(folder.resolve("share/man/man1/raze.1")).isNotEmptyFile();
    }

    @Test
    void theDebianPackageNeedsOnlyTheCLibrary() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/dpkg-deb")), "there is no dpkg-deb");
        String script = """
                deb=$(ls "$0"/raze_*_$(dpkg --print-architecture).deb)
                dpkg-deb --field "$deb" Depends; dpkg-deb --raw-extract "$deb" deb
                echo a | deb/usr/bin/raze -e upper
                """;
        assertThat(shell(script)).matches("libc6 \\(>= 2\\.\\d+\\)\nA\n");
        assertThat(folder.resolve("deb/DEBIAN/postinst")).isExecutable();
        assertThat(folder.resolve("deb/usr/share/man/man1/raze.1.gz")).isNotEmptyFile();
    }

    /** {@code "$0"} is the build's folder. */
    private String shell(String script) throws Exception {
        return Installation.run(
                        Installation.command(folder, "/bin/sh", "-c", script, Installation.TARGET.toString()), "")
                .out();
    }
}
