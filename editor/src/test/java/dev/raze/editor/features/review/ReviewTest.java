package dev.raze.editor.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.scripts.batch.ScriptEdits;
import dev.raze.editor.scripts.batch.StandardStream;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.buffer.Buffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
    private static final String SWAP = "run-in-project { replace 'old' 'new' }";

    @TempDir
    Path home;

    @BeforeEach
    void writeFiles() {
        Driver.write(home, "a.txt", "old a\r\n");
        Driver.write(home, "b.txt", "one old\nold two\nkept\n");
        Driver.write(home, "sub/c.txt", "old c");
        Driver.write(home, "same.txt", "nothing here\n");
    }

    @Test
    void aReviewAndItsUndoReachTheLinesThatAFilterHides() {
        try (Driver raze = Driver.open(home, "b.txt")
                .type("X")
                .run("filter 'one'")
                .run(SWAP)
                .press("enter")) {
            assertThat(raze.text()).isEqualTo("Xone new\nnew two\nkept\n");
            assertThat(raze.screen()).contains("Changed 3 files, 1 not yet saved");
            assertThat(raze.run("undo-project-edit").text()).isEqualTo("Xone old\nold two\nkept\n");
            assertThat(raze.screen()).contains("back in 3 files, 1 not yet saved");
        }
    }

    @Test
    void aCallerIsNotToldOfSuccessWhenAFileWasSpared() {
        List<Boolean> told = new ArrayList<>();
        try (Driver raze = Driver.open(home, "b.txt").type("X")) {
            List<FileEdit> edits =
                    List.of(editOf(work("a.txt"), ReviewTest::marked), editOf(work("b.txt"), ReviewTest::marked));
            raze.reviews().open("Rename", edits, told::add);
            raze.awaitIdle().editor.buffer().setAccess(Buffer.Access.READ_ONLY);
            assertThat(raze.press("enter").screen()).contains("Changed 1 file", "spared b.txt");
            assertThat(told).containsExactly(false);
        }
    }

    @Test
    void aBufferThatRefusesIsNotCountedAndIsTriedAgain() {
        try (Driver raze = Driver.open(home, "b.txt").type("X").run(SWAP).press("enter")) {
            raze.editor.buffer().setAccess(Buffer.Access.READ_ONLY);
            assertThat(raze.run("undo-project-edit").screen()).contains("back in 2 files; spared b.txt");
            raze.editor.buffer().setAccess(Buffer.Access.EDITABLE);
            assertThat(raze.run("undo-project-edit").screen()).contains("back in 1 file");
            assertThat(raze.text()).isEqualTo("Xone old\nold two\nkept\n");
        }
    }

    @Test
    void theListShowsEachChangeUnderItsFileWithTheChangedWordsMarked() {
        try (Driver raze = Driver.open(home, "same.txt").resize(80, 16).run(SWAP)) {
            assertThat(raze.screen()).isEqualTo("""
                     Review: replace "old" "new"                               4 changes in 3 files
                     a.txt  1 change
                     [x]    1 - old a
                              + new a
                     b.txt  2 changes
                     [x]    1 - one old
                              + one new
                     [x]    2 - old two
                              + new two
                            3   kept
                     sub/c.txt  1 change
                     [x]    1 - old c
                              + new c


                     Enter apply  Esc cancel  Space reject  f whole file  a all  / narrow  o open
                    """);
            assertThat(raze.drawnAs(Role.REMOVED_TEXT)).isEqualTo("old".repeat(4));
            assertThat(raze.drawnAs(Role.CHANGED_TEXT)).isEqualTo("new".repeat(4));
        }
    }

    @Test
    void enterSavesOnlyWhatIsAcceptedAndOneUndoTakesItAllBack() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP).press("down space enter")) {
            assertThat(files()).containsExactly("new a\r\n", "one old\nnew two\nkept\n", "new c");
            assertThat(raze.screen()).contains("Changed 3 files (");
            raze.run("undo-project-edit");
            assertUntouched();
            assertThat(raze.run("undo-project-edit").screen()).contains("there is no project edit to undo");
        }
    }

    @Test
    void escapeLeavesEverythingAsItWas() {
        try (Driver raze = Driver.open(home, "a.txt").run(SWAP).press("esc")) {
            assertUntouched();
            assertThat(raze.text()).isEqualTo("old a\r\n");
            assertThat(raze.press("alt-v").screen()).contains("no review is waiting");
        }
    }

    @Test
    void aWholeFileOrAllThatAPathNarrowsToCanBeRejected() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP).press("tab f")) {
            assertThat(raze.screen()).contains("2 of 4 changes");
            raze.press("/").type("SUB*.txt").press("enter");
            assertThat(raze.screen()).contains("sub/c.txt", "1 shown").doesNotContain("a.txt");
            raze.press("a enter");
            assertThat(files()).containsExactly("new a\r\n", "one old\nold two\nkept\n", "old c");
        }
    }

    @Test
    void aPlaceOpensAndTheReviewWaitsAsItWas() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP).press("space down o")) {
            assertThat(raze.marked()).startsWith("one |old");
            assertThat(raze.screen()).contains("Alt-V review");
            raze.press("alt-v enter");
            assertThat(files()).containsExactly("old a\r\n", "one new\nnew two\nkept\n", "new c");
            assertThat(raze.text()).startsWith("one new");
            assertThat(raze.editor.buffer().isModified()).isFalse();
            assertThat(raze.watchDisk().screen()).doesNotContain("again from disk");
            assertThat(raze.press("ctrl-z").text()).startsWith("one old");
        }
    }

    @Test
    void aBufferWithUnsavedChangesIsEditedAndStaysUnsaved() {
        try (Driver raze = Driver.open(home, "a.txt").type("old ").run(SWAP).press("enter")) {
            assertThat(raze.text()).isEqualTo("new new a\r\n");
            assertThat(files()).startsWith("old a\r\n").endsWith("new c");
            assertThat(raze.run("undo-project-edit").text()).isEqualTo("old old a\r\n");
            assertUntouched();
        }
    }

    @Test
    void aFileThatHasNeverBeenSavedIsSearchedAndEditedInItsBuffer() {
        try (Driver raze = Driver.open(home, "sub/fresh.txt").resize(80, 24).type("old fresh")) {
            assertThat(raze.press("alt-f").type("old").screen()).contains("sub/fresh.txt:1");
            raze.press("esc").run("run-in-project { replace 'old' $file }").press("enter");
            assertThat(raze.text()).isEqualTo("sub/fresh.txt fresh");
            assertThat(work("sub/fresh.txt")).doesNotExist();
            assertThat(raze.run("undo-project-edit").text()).isEqualTo("old fresh");
            assertUntouched();
        }
    }

    @Test
    void undoReachesAnUnsavedEditThatHasBeenSavedAndClosedSince() {
        try (Driver raze = Driver.open(home, "a.txt", "same.txt").type("x").run(SWAP)) {
            raze.press("enter ctrl-s ctrl-w");
            assertThat(files()).startsWith("xnew a\r\n");
            raze.run("undo-project-edit");
            assertThat(files()).startsWith("xold a\r\n");
        }
    }

    @Test
    void undoSparesWhatHasBeenTypedSinceTheReview() {
        try (Driver raze = Driver.open(home, "a.txt").run(SWAP).press("enter").type("x")) {
            assertThat(raze.run("undo-project-edit").screen()).contains("spared a.txt");
            assertThat(raze.text()).contains("x", "new");
            assertThat(files()).startsWith("new a\r\n").endsWith("old c");
        }
    }

    @Test
    void aFileThatChangedUnderItsOpenBufferIsSpared() {
        try (Driver raze = Driver.open(home, "a.txt").run(SWAP)) {
            Driver.write(home, "a.txt", "old, and theirs\n");
            raze.press("enter");
            assertThat(files()).startsWith("old, and theirs\n").endsWith("new c");
        }
    }

    @Test
    void quittingOrAnotherReviewAppliesNothingOfTheOneThatWaits() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP)) {
            raze.run("run-in-project { replace 'kept' 'gone' }");
            assertThat(raze.screen()).contains("1 change in 1 file");
            assertThat(raze.press("ctrl-q").hasQuit()).isTrue();
        }
        assertUntouched();
    }

    @Test
    void aChangeOfEncodingCanBeRejectedOrTakenBack() throws IOException {
        byte[] latin = "old café crème brûlée\n".getBytes(StandardCharsets.ISO_8859_1);
        Files.write(work("a.txt"), latin);
        String convert = "run-in-project { encoding UTF-8 }";
        try (Driver raze = Driver.open(home, "a.txt").run(convert).press("space enter")) {
            assertThat(work("a.txt")).hasBinaryContent(latin);
            raze.run(convert).press("enter");
            assertThat(work("a.txt")).content(StandardCharsets.UTF_8).contains("café");
            raze.run("undo-project-edit");
            assertThat(work("a.txt")).hasBinaryContent(latin);
            assertThat(raze.editor.buffer().isModified()).isFalse();
        }
    }

    @Test
    void aBufferIsKnownUnderAnotherNameOfItsFile() throws IOException {
        Files.createSymbolicLink(home.resolve("link.txt"), work("a.txt"));
        try (Driver raze = Driver.open(home, "../link.txt").type("x").run(SWAP).press("enter")) {
            assertThat(raze.text()).isEqualTo("xnew a\r\n");
            assertThat(files()).startsWith("old a\r\n");
        }
    }

    @Test
    void aFileThatHasChangedSinceItWasReadIsSparedAndNamed() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP)) {
            Driver.write(home, "a.txt", "old A\r\n");
            Driver.write(home, "sub/c.txt", "old c");
            assertThat(raze.press("enter").screen()).contains("spared a.txt");
            assertThat(files()).containsExactly("old A\r\n", "one new\nnew two\nkept\n", "new c");
        }
    }

    @Test
    void aBufferThatWasEditedWhileTheReviewWaitedIsSpared() {
        try (Driver raze =
                Driver.open(home, "same.txt").run(SWAP).press("o").type("x").press("alt-v enter")) {
            assertThat(raze.screen()).contains("spared a.txt");
            assertThat(raze.text()).isEqualTo("xold a\r\n");
            assertThat(files()).startsWith("old a\r\n");
        }
    }

    @Test
    void undoNamesTheFilesThatHaveChangedSinceAndTakesThemOnceTheyAreBack() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP).press("enter")) {
            Driver.write(home, "a.txt", "theirs\n");
            assertThat(raze.run("undo-project-edit").screen()).contains("back in 2 files", "spared a.txt");
            assertThat(files()).containsExactly("theirs\n", "one old\nold two\nkept\n", "old c");
            Driver.write(home, "a.txt", "new a\r\n");
            raze.run("undo-project-edit");
            assertUntouched();
        }
    }

    @Test
    void manySparedFilesAreNamedOnAPage() throws IOException {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP)) {
            Driver.write(home, "a.txt", "");
            Driver.write(home, "b.txt", "");
            Files.delete(work("sub/c.txt"));
            assertThat(raze.press("enter").text().lines())
                    .hasSize(3)
                    .last()
                    .isEqualTo("sub/c.txt: it is no longer there");
            assertThat(work("sub/c.txt")).doesNotExist();
        }
    }

    @Test
    void filesKeepTheirEncodingsAndOneThatCannotHoldTheResultIsListed() throws IOException {
        Files.write(work("a.txt"), "\uFEFFold é\n".getBytes(StandardCharsets.UTF_16LE));
        Files.write(work("b.txt"), "old café crème brûlée\n".getBytes(StandardCharsets.ISO_8859_1));
        Files.write(work("sub/c.txt"), "old\0binary".getBytes(StandardCharsets.UTF_8));
        try (Driver raze = Driver.open(home, "same.txt").run("run-in-project { replace 'old' '→' }")) {
            assertThat(raze.screen()).contains("1 change in 1 file, 1 failed", "b.txt: ");
            raze.press("enter");
            assertThat(work("a.txt")).hasBinaryContent("\uFEFF→ é\n".getBytes(StandardCharsets.UTF_16LE));
            raze.run("undo-project-edit");
            assertThat(work("a.txt")).hasBinaryContent("\uFEFFold é\n".getBytes(StandardCharsets.UTF_16LE));
        }
    }

    @Test
    void aRecordingPlaysInEveryFileAndThoseWhereItFailsAreListedWithTheCause() {
        try (Driver raze =
                Driver.open(home, "a.txt").press("f7").run("find 'old'; upper").press("f7 ctrl-z")) {
            raze.run("play-recording-in-project").press("end");
            assertThat(raze.screen()).contains("Failed on 1 file", "same.txt: ", "no match");
            raze.press("enter");
            assertThat(files()).containsExactly("OLD a\r\n", "one OLD\nold two\nkept\n", "OLD c");
        }
    }

    @Test
    void theReplaceIsAskedForInTwoPromptsAndOfferedByTheResultsOfASearch() {
        try (Driver raze =
                Driver.open(home, "same.txt").press("alt-r alt-r").type("o(l)d").press("enter")) {
            raze.type("<$1>").press("enter enter");
            assertThat(files()).startsWith("<l> a\r\n");
            raze.press("alt-f").type("<l>");
            assertThat(raze.screen()).contains("Ctrl-R replace in all files");
            raze.press("ctrl-r ctrl-u").type("old").press("enter enter");
            assertUntouched();
        }
    }

    @Test
    void nothingToChangeOpensNoList() {
        try (Driver raze = Driver.open(home, "a.txt").run("run-in-project { replace 'absent' 'x' }")) {
            assertThat(raze.screen()).contains("Nothing to change in 4 files").doesNotContain("Review");
        }
    }

    @Test
    void aChangeFarAlongALineOrOfAnEndingAloneCanBeSeen() {
        Driver.write(home, "a.txt", "word ".repeat(3000) + "old end\r\n");
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP)) {
            assertThat(raze.screen()).contains("word old end", "word new end");
            Driver.write(home, "a.txt", "a\r\n");
            raze.press("esc").run("run-in-project { line-endings lf }");
            assertThat(raze.screen()).contains("- a^M⏎", "+ a⏎");
        }
    }

    @Test
    void bothSidesShowThePlaceWhereALongLineOnlyGainsOrLosesText() {
        for (String ending : List.of("\n", "")) {
            Driver.write(home, "a.txt", "word ".repeat(50) + "near end" + ending);
            try (Driver raze = Driver.open(home, "same.txt")) {
                assertThat(raze.run("run-in-project { replace 'near end' 'near end more' }")
                                .screen())
                        .containsPattern("- ….*near end *\n.*\\+ ….*near end more");
                assertThat(raze.press("esc")
                                .run("run-in-project { replace 'near ' '' }")
                                .screen())
                        .containsPattern("- ….*near end *\n.*\\+ ….*word end");
            }
        }
    }

    @Test
    void theListFillsWhileTheWorkGoesOnAndEnterWaitsForTheRest() {
        CountDownLatch slow = new CountDownLatch(1);
        List<Boolean> told = new ArrayList<>();
        try (Driver raze = Driver.open(home, "same.txt")) {
            FileEdit quick = editOf(work("a.txt"), ReviewTest::marked);
            FileEdit late = editOf(work("b.txt"), text -> {
                awaitQuietly(slow);
                return marked(text);
            });
            raze.reviews().open("mark", List.of(quick, late), told::add);
            assertThat(raze.await("+ !old a").screen()).contains("1 change in 1 file", "read…");
            raze.editor.jobs.redrawBy(slow::countDown);
            raze.press("enter");
            assertThat(files()).startsWith("!old a\r\n", "!one old\nold two\nkept\n");
            assertThat(told).containsExactly(true);
        }
    }

    @Test
    void theMouseChoosesRejectsAndScrolls() {
        try (Driver raze = Driver.open(home, "same.txt").run(SWAP).click(20, 5).click(20, 5)) {
            assertThat(raze.screen()).contains("[ ]    1 - one old").doesNotContain("new c");
            assertThat(raze.mouse(Mouse.Kind.WHEEL_DOWN, 5, 5).screen()).contains("new c");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void applyingACommandLineReviewThatWasStoppedEarlyMeansTrouble() {
        try (Driver raze = Driver.open(home, "same.txt")) {
            Block script = Scripted.parse("pipe 'grep \"old a\" || sleep 100'; replace 'old' 'new'");
            CommandLineReview review =
                    new CommandLineReview(ScriptEdits.under(Driver.work(home), script, raze.editor.macros(), Map.of()));
            review.begin(raze.editor, raze.reviews());
            raze.await("1 change in 1 file").until(() -> raze.editor.jobs.slowest() != null);
            raze.editor.jobs.slowest().stop();
            raze.await("stopped early").press("enter");
            ByteArrayOutputStream said = new ByteArrayOutputStream();
            assertThat(review.report(new StandardStream(said))).isEqualTo(2);
            assertThat(said.toString(StandardCharsets.UTF_8)).contains("the review was stopped early");
            assertThat(files()).containsExactly("new a\r\n", "one old\nold two\nkept\n", "old c");
        }
    }

    private static FileEdit editOf(Path path, Function<Text, Change> edit) {
        return FileEdit.of(path, (file, progress) -> new FileEdit.Result(edit.apply(file.text()), file.encoding()));
    }

    private static Change marked(Text text) {
        return Change.on(text).replace(0, 0, Text.of("!")).build();
    }

    private static void awaitQuietly(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void assertUntouched() {
        assertThat(files()).containsExactly("old a\r\n", "one old\nold two\nkept\n", "old c");
    }

    private Path work(String name) {
        return Driver.work(home).resolve(name);
    }

    private List<String> files() {
        return Stream.of("a.txt", "b.txt", "sub/c.txt")
                .map(name -> Loader.load(work(name), null, Progress.NONE).text().toString())
                .toList();
    }
}
