package dev.raze.editor.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.disk.LoadedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectEditTest {
    @TempDir
    Path home;

    private Map<String, String> before = Map.of();

    @BeforeEach
    void writeFiles() {
        for (String name : List.of("a.txt", "b.txt", "src/c.txt", "src/deep/d.txt")) {
            Driver.write(home, name, name + "\n");
        }
        before = tree();
    }

    @Test
    void partsRunInOrderAndOneUndoTakesThemAllBackAfterARestart() {
        List<FileEvent> events = new ArrayList<>();
        try (Driver raze = Driver.open(home, "src/c.txt").resize(80, 30)) {
            raze.reviews().listen(events::addAll);
            ProjectEdit edit = new ProjectEdit("move")
                    .edit(prefix("src/c.txt", "1"))
                    .rename(work("src"), work("lib/core"))
                    .edit(prefix("lib/core/c.txt", "2"))
                    .create(work("new/e.txt"))
                    .rename(work("new/e.txt"), work("new/f.txt"))
                    .edit(prefix("new/f.txt", "fresh"))
                    .delete(work("lib/core/deep"))
                    .delete(work("b.txt"))
                    .rename(work("a.txt"), work("b.txt"));
            assertThat(review(raze, edit).screen())
                    .contains("+ 21src/c.txt", "Rename to lib/core", "+ fresh", "Delete");
            assertThat(tree()).isEqualTo(before);
            raze.press("enter");
            assertThat(tree())
                    .isEqualTo(Map.of(
                            "b.txt",
                            "a.txt\n",
                            "lib",
                            "",
                            "lib/core",
                            "",
                            "lib/core/c.txt",
                            "21src/c.txt\n",
                            "new",
                            "",
                            "new/f.txt",
                            "fresh"));
            assertThat(raze.watchDisk().screen())
                    .contains("lib/core/c.txt", "21src")
                    .doesNotContain("on disk", "[+]");
        }
        assertThat(events.stream().map(event -> event.kind() + " " + work("").relativize(event.path())))
                .containsExactly(
                        "WRITTEN src/c.txt",
                        "RENAMED lib/core",
                        "CREATED new/e.txt",
                        "WRITTEN new/e.txt",
                        "RENAMED new/f.txt",
                        "DELETED lib/core/deep",
                        "DELETED b.txt",
                        "RENAMED b.txt");
        try (Driver raze = Driver.open(home, "lib/core/c.txt").run("undo-project-edit")) {
            assertThat(tree()).isEqualTo(before);
            assertThat(raze.text()).isEqualTo("src/c.txt\n");
            assertThat(raze.editor.buffer().name()).isEqualTo("src/c.txt");
        }
    }

    @Test
    void rejectingAnOperationRejectsWhatBuildsOnItAndKeepsTheEdits() {
        try (Driver raze = Driver.open(home, "b.txt")) {
            review(raze, moveOutAndDelete().edit(prefix("c.txt", "1"))).press("down space enter");
            assertThat(tree()).containsOnlyKeys(before.keySet()).containsEntry("src/c.txt", "1src/c.txt\n");
        }
    }

    @Test
    void aNameThatIsTakenMeanwhileSparesTheRenameAndWhatBuildsOnIt() {
        try (Driver raze = Driver.open(home, "b.txt")) {
            review(raze, moveOutAndDelete());
            Driver.write(home, "c.txt", "theirs");
            assertThat(raze.press("enter").screen()).contains("Nothing was changed", "c.txt exists");
            assertThat(tree()).containsAllEntriesOf(before).containsEntry("c.txt", "theirs");
            assertThat(raze.run("undo-project-edit").screen()).contains("no project edit to undo");
        }
    }

    @Test
    void undoLeavesANewFileThatHasBeenWrittenInAndAFileInThePlaceOfADeletedOne() {
        try (Driver raze = Driver.open(home, "b.txt").resize(160, 12)) {
            review(raze, new ProjectEdit("x").create(work("e.txt")).delete(work("src")))
                    .press("enter");
            Driver.write(home, "e.txt", "mine");
            Driver.write(home, "src/c.txt", "mine");
            assertThat(raze.run("undo-project-edit").screen()).contains("another c.txt", "spared e.txt");
            assertThat(tree())
                    .containsEntry("e.txt", "mine")
                    .containsEntry("src/c.txt", "mine")
                    .containsKey("src/deep/d.txt");
        }
    }

    @Test
    void editsCanMoveTheirFilesButNotTwoToOneName() {
        try (Driver raze = Driver.open(home, "a.txt").type("x")) {
            List<FileEdit> edits = Stream.of("a.txt", "b.txt", "src/c.txt")
                    .map(name -> FileEdit.of(
                            work(name),
                            (file, progress) -> new FileEdit.Result(
                                    prefixed(file, "1"),
                                    file.encoding(),
                                    work(name.equals("a.txt") ? "y.txt" : "z.txt"))))
                    .toList();
            raze.reviews().open("move", edits, applied -> {});
            assertThat(raze.awaitIdle().screen())
                    .contains("b.txt: z.txt is the new name", "c.txt: z.txt is the new name");
            raze.press("enter ctrl-s");
            assertThat(tree())
                    .containsEntry("y.txt", "1xa.txt\n")
                    .containsEntry("b.txt", "b.txt\n")
                    .doesNotContainKeys("a.txt", "z.txt");
        }
    }

    @Test
    void aHookAddsEditsToARenameWhichIsThenReviewed() {
        try (Driver raze = Driver.open(home, "a.txt")) {
            raze.reviews().onRename((from, to) -> List.of(prefix("b.txt", to.getFileName() + " ")));
            assertThat(raze.run("rename-file z.txt").screen()).contains("+ z.txt b.txt", "Rename to z.txt");
            raze.press("enter");
            assertThat(tree()).containsEntry("b.txt", "z.txt b.txt\n").containsKey("z.txt");
            raze.run("undo-project-edit");
            assertThat(tree()).isEqualTo(before);
        }
    }

    private ProjectEdit moveOutAndDelete() {
        return new ProjectEdit("x").rename(work("src/c.txt"), work("c.txt")).delete(work("src"));
    }

    private static Driver review(Driver raze, ProjectEdit edit) {
        raze.reviews().open(edit, applied -> {});
        return raze.awaitIdle();
    }

    private FileEdit prefix(String name, String text) {
        return FileEdit.of(work(name), (file, progress) -> new FileEdit.Result(prefixed(file, text), file.encoding()));
    }

    private static Change prefixed(LoadedFile file, String text) {
        return Change.on(file.text()).replace(0, 0, Text.of(text)).build();
    }

    private Path work(String name) {
        return Driver.work(home).resolve(name);
    }

    /** Each file's text, and nothing for a folder. */
    private Map<String, String> tree() {
        Map<String, String> tree = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(work(""))) {
            for (Path path : walk.skip(1).toList()) {
                tree.put(work("").relativize(path).toString(), Files.isDirectory(path) ? "" : Files.readString(path));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree;
    }
}
