package dev.raze.editor.storage.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.Varints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EditStoreTest {
    private static final List<String> SAMPLES = List.of(".log", ".steps", ".2.deleted");

    @TempDir
    Path home;

    private Path project;
    private EditStore store;

    @BeforeEach
    void makeProject() throws IOException {
        project = Files.createDirectory(home.resolve("project"));
        store = new EditStore(home.resolve("state"), project);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anEditOfVersion1OpensWhole() throws IOException {
        String id = installSample();
        StoredEdit edit = store.read(id);
        assertThat(edit)
                .isEqualTo(new StoredEdit(
                        id, "tidy", 1234, 2, 3, StoredEdit.Stage.APPLIED, BitSet.valueOf(new long[] {0b111})));

        List<EditStep> steps = store.steps(edit, Progress.NONE);
        FilePatch patch = (FilePatch) steps.get(0);
        assertThat(patch.newEncoding().label()).isEqualTo("UTF-16LE BOM");
        assertThat(Objects.requireNonNull(patch.takeBackFrom(Text.of("one\nnewer\n")))
                        .after())
                .hasToString("one\nold\n");
        assertThat(steps.get(1))
                .isEqualTo(new FileOperation(
                        FileOperation.Kind.RENAME, project.resolve("a.txt"), project.resolve("b/c.txt"), 1));

        try (EditLog log = store.reopen(id)) {
            assertThat(log.deletedBy(2).restore(steps.get(2).path(), Progress.NONE))
                    .isTrue();
            assertThat(log.deletedBy(2).restore(steps.get(2).path(), Progress.NONE))
                    .isFalse();
        }
        Path script = project.resolve("old/run.sh");
        assertThat(script).hasContent("echo");
        assertThat(Files.getPosixFilePermissions(script)).isEqualTo(PosixFilePermissions.fromString("rwxr-x---"));
        assertThat(Files.getLastModifiedTime(script).toMillis()).isEqualTo(1_000_000);
        assertThat(Files.readSymbolicLink(project.resolve("old/link"))).hasToString("run.sh");
    }

    @Test
    void aLogWithATornEndIsCutShortAndCanBeWrittenAgain() throws IOException {
        String id = installSample();
        Path file = home.resolve("state/edits/" + id + ".log");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
        assertThat(store.read(id).stage()).isEqualTo(StoredEdit.Stage.CUT_SHORT);
        try (EditLog log = store.reopen(id)) {
            log.record(StoredEdit.Stage.UNDONE, new BitSet());
        }
        assertThat(store.read(id).stage()).isEqualTo(StoredEdit.Stage.UNDONE);
    }

    @Test
    void aStoredNameThatIsNoPathIsDamage() throws IOException {
        for (String name : List.of("a\0b", "\0not a URI", "\0relative", "\0unknown:/a")) {
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            Varints.writeString(stored, name);
            assertThatThrownBy(() -> new StepFormat(project).readPath(new ByteArrayInputStream(stored.toByteArray())))
                    .isInstanceOf(CorruptData.class);
        }
    }

    @Test
    void anEditThatIsUnderWayCannotBeOpenedAgain() throws IOException {
        try (EditLog log = store.add("x", 0, List.of(), Progress.NONE)) {
            assertThat(store.isInUse(log.edit().id())).isTrue();
            assertThatThrownBy(() -> store.reopen(log.edit().id())).hasMessageContaining("another raze");
        }
        assertThat(store.isInUse(store.ids().get(0))).isFalse();
    }

    @Test
    void onlyTheOldestEditsAreTrimmed() throws IOException {
        EditStore other = new EditStore(home.resolve("state"), home);
        other.add("stale", 0, List.of(), Progress.NONE).close();
        for (PrivateFolder.Entry entry : new PrivateFolder(home.resolve("state/edits")).list("")) {
            Files.setLastModifiedTime(entry.path(), FileTime.fromMillis(0));
        }
        for (int number = 0; number <= EditStore.MOST_EDITS; number++) {
            store.add("edit " + number, 0, List.of(), Progress.NONE).close();
        }
        store.trim();
        assertThat(other.ids()).isEmpty();
        assertThat(store.ids()).hasSize(EditStore.MOST_EDITS);
        assertThat(store.read(store.ids().get(EditStore.MOST_EDITS - 1)).title())
                .isEqualTo("edit 1");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReadWhatIsStored() throws IOException {
        Path file = Files.writeString(project.resolve("key"), "text");
        try (EditLog log = store.add("x", 0, List.of(), Progress.NONE)) {
            log.deletedBy(0).keep(file, DeletedFiles.Listing.of(file, Progress.NONE), Progress.NONE);
        }
        store.reopen(store.ids().get(0)).close();
        Path folder = home.resolve("state/edits");
        assertThat(Files.getPosixFilePermissions(folder)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(new PrivateFolder(folder).list(""))
                .hasSize(3)
                .allSatisfy(entry -> assertThat(Files.getPosixFilePermissions(entry.path()))
                        .isEqualTo(PosixFilePermissions.fromString("rw-------")));
    }

    @Test
    void aFileThatChangedAfterItWasListedIsNotDeleted() throws IOException {
        Path file = Files.writeString(project.resolve("notes"), "old");
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        DeletedFiles.Listing listing = DeletedFiles.Listing.of(project, Progress.NONE);

        Files.writeString(file, "new");
        assertThatThrownBy(listing::delete).hasMessage("notes has changed meanwhile");

        Files.writeString(file, "longer");
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        assertThatThrownBy(listing::delete).hasMessage("notes has changed meanwhile");
        assertThat(file).hasContent("longer");
    }

    @Test
    void aFileThatArrivedAfterTheListingIsNotDeleted() throws IOException {
        DeletedFiles.Listing listing = DeletedFiles.Listing.of(project, Progress.NONE);
        Path file = Files.writeString(project.resolve("notes"), "new");

        assertThatThrownBy(listing::delete).hasMessage("project has a new file in it");
        assertThat(file).hasContent("new");
    }

    private String installSample() throws IOException {
        String id = PrivateFolder.keyOf(project) + "-000000001-0";
        Path folder = Files.createDirectories(home.resolve("state/edits"));
        for (String kind : SAMPLES) {
            try (InputStream sample = Objects.requireNonNull(getClass().getResourceAsStream("v1" + kind))) {
                Files.copy(sample, folder.resolve(id + kind));
            }
        }
        return id;
    }
}
