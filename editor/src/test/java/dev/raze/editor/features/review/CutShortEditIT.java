package dev.raze.editor.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CutShortEditIT {
    private static final int FILES = 400;

    @TempDir
    Path home;

    @Test
    void afterAKillTheNextStartTellsOfTheEditAndAnUndoTakesItBack() throws Exception {
        Path folder = Files.createDirectory(home.resolve("d"));
        List<Path> files = new ArrayList<>();
        for (int number = 0; number < FILES; number++) {
            files.add(Files.writeString(folder.resolve("%03d.txt".formatted(number)), "old\n"));
        }
        // The file after which it is killed is one of the first, and the last takes long to save.
        Files.writeString(files.get(FILES - 1), "old\n" + "a line that stays\n".repeat(2_000_000));
        try (PtyRun raze = PtyRun.start(Installation.raze(home, "--review", "-e", "replace 'old' 'new'", "d"))) {
            raze.await(FILES + " changes in " + FILES + " files").press("enter");
            raze.await("a first file is written", () -> !isOld(files.get(0)))
                    .signal("KILL")
                    .awaitExit();
        }
        boolean wasInTime = isOld(files.get(FILES - 1));
        try (PtyRun raze = PtyRun.start(Installation.raze(home))) {
            raze.await(wasInTime ? "A project edit was cut short" : "UTF-8");
            raze.press("ctrl-p").type("undo-project-edit").press("enter").await("Took the edit back");
        }
        assertThat(files).allMatch(CutShortEditIT::isOld);
    }

    private static boolean isOld(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 'o';
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
