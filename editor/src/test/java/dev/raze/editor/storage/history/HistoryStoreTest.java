package dev.raze.editor.storage.history;

import static dev.raze.editor.storage.history.EditedDocument.append;
import static dev.raze.editor.storage.history.EditedDocument.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryStoreTest {
    @TempDir
    Path temp;

    private Path file;
    private Sandbox box;
    private HistoryLimits limits = HistoryLimits.STANDARD;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.writeString(temp.resolve("f.txt"), "base\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        box = new Sandbox(temp.resolve("state"));
    }

    @Test
    void anyWalkAcrossSavesAndReopeningsGivesEachVersionItsText() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            box = new Sandbox(temp.resolve("state" + seed));
            List<String> expected = describe(Document.of(Text.of(Files.readAllBytes(file))));
            for (int opening = 0; opening < 6; opening++) {
                Buffer buffer = new Buffer().restore();
                assertThat(describe(buffer.document)).as("seed %d", seed).isEqualTo(expected);
                assertThat(buffer.document.isModified()).isFalse();
                for (int step = 0; step < 30; step++) {
                    Document before = buffer.document.withoutDeltaLog();
                    buffer.document = EditedDocument.atRandom(before, random);
                    assertLeads(before.text(), buffer.document.deltaSince(before), buffer.document.text());
                    if (random.nextInt(12) == 0) {
                        buffer.save();
                    }
                }
                expected = describe(buffer.document);
                buffer.close();
            }
            assertThat(box.notices).isEmpty();
        }
    }

    @Test
    void unsavedVersionsAndTheCursorComeBackButTheTextIsAsOnDisk() throws IOException {
        new Buffer().type("saved").save().type(" unsaved").close();
        Document document = new Buffer().restore().document;
        assertThat(document.text()).hasToString("base\nsaved");
        assertThat(document.selections().primary().head()).isEqualTo(10);
        assertThat(document.redo().text()).hasToString("base\nsaved unsaved");
        assertThat(document.undo().text()).hasToString("base\n");
        assertThat(document.undo().isModified()).isTrue();
        assertThat(document.history().wasSaved(document.undo().history().current()))
                .isTrue();
    }

    @Test
    void typingAndSavingBeforeThePastArrivesLoseNothing() throws IOException {
        new Buffer().type("1").save().close();
        Buffer early = new Buffer().type("2").save().type("3").restore();
        assertThat(early.document.undo().isModified()).isFalse();
        assertThat(early.document.undo().undo().undo().text()).hasToString("base\n");
        early.close();
        assertThat(texts(new Buffer().restore().document))
                .containsExactly("base\n", "base\n1", "base\n12", "base\n123");
    }

    @Test
    void aSaveOnlyAppends() throws IOException {
        Buffer buffer = new Buffer().type("x".repeat(5000)).save();
        Path path = box.only(".history");
        byte[] before = Files.readAllBytes(path);
        buffer.type("y").save().close();
        new Buffer().restore().type("z").save();
        assertThat(Files.readAllBytes(box.only(".history"))).startsWith(before).hasSizeLessThan(before.length + 200);
        assertThat(Files.getPosixFilePermissions(path)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aFileThatChangedStartsAfreshAndFindsItsHistoryWhenItChangesBack() throws IOException {
        new Buffer().type("1").save().close();
        Files.writeString(file, "bass\n1");
        Buffer other = new Buffer().restore();
        assertThat(texts(other.document)).containsExactly("bass\n1");
        other.type("2").save().close();
        Files.writeString(file, "base\n1");
        assertThat(texts(new Buffer().restore().document)).containsExactly("base\n", "base\n1");
    }

    @Test
    void twoEditorsEachKeepASoundTree() throws IOException {
        new Buffer().type("0").save().close();
        Buffer one = new Buffer().restore();
        Buffer two = new Buffer().restore();
        one.type("a").save();
        two.type("b").save();
        one.type("c").save().close();
        two.close();
        assertThat(texts(new Buffer().restore().document))
                .containsExactly("base\n", "base\n0", "base\n0a", "base\n0ac");
        Files.writeString(file, "base\n0b");
        assertThat(texts(new Buffer().restore().document)).containsExactly("base\n", "base\n0", "base\n0b");
    }

    @Test
    void aDamagedStoreIsSetAsideWithANotice() throws IOException {
        new Buffer().type("1").save().close();
        byte[] bytes = Files.readAllBytes(box.only(".history"));
        bytes[20] ^= 1;
        Files.write(box.only(".history"), bytes);
        assertThat(texts(new Buffer().restore().document)).containsExactly("base\n1");
        assertThat(box.notices)
                .singleElement()
                .asString()
                .contains("damaged", box.only(".aside").toString());
    }

    @Test
    void aTreeCutByAFewBytesStillFitsTheFileThatWasSavedLast() throws IOException {
        new Buffer().type("1").save().type("2").save();
        byte[] bytes = Files.readAllBytes(box.only(".history"));
        Files.write(box.only(".history"), Arrays.copyOf(bytes, bytes.length - 3));

        assertThat(texts(new Buffer().restore().document)).containsExactly("base\n", "base\n1", "base\n12");
        assertThat(box.notices).isEmpty();
    }

    @Test
    void aTornTailCostsOnlyTheLastWrite() throws IOException {
        Buffer buffer = new Buffer().type("1").save();
        long saved = Files.size(box.only(".history"));
        buffer.type("2").close();
        byte[] bytes = Files.readAllBytes(box.only(".history"));
        Files.write(box.only(".history"), Arrays.copyOf(bytes, (int) saved + 12));
        new Buffer().restore().type("3").save().close();
        assertThat(texts(new Buffer().restore().document)).containsExactly("base\n", "base\n1", "base\n13");
        assertThat(box.notices).isEmpty();
    }

    @Test
    void aFileThatBecomesPrivateLosesItsStoreAndGetsNoneUnderAnotherName() throws IOException {
        new Buffer().type("1").save().close();
        Path open = Files.copy(file, temp.resolve("open.txt"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Buffer buffer = new Buffer().restore().type("hunter2").save();
        file = open;
        buffer.save().close();
        assertThat(box.files("")).allMatch(path -> path.endsWith("lock"));
    }

    @Test
    void forgettingLeavesNothingEvenIfThePastArrivesLater() throws IOException {
        new Buffer().type("1").save().close();
        Buffer buffer = new Buffer().type("2").save();
        buffer.store.forget();
        buffer.document = buffer.document.withoutHistory();
        buffer.restore().close();
        assertThat(texts(buffer.document)).containsExactly("base\n12");
        assertThat(box.files(".history")).isEmpty();
    }

    @Test
    void pastItsLimitsAStoreKeepsTheNewestVersions() throws IOException {
        limits = new HistoryLimits(2000, 1000, 3, 1 << 20, 10, Duration.ofDays(1));
        Buffer buffer = new Buffer().type("x".repeat(5000));
        for (int step = 0; step < 200; step++) {
            buffer.type("y");
            if (step % 10 == 9) {
                buffer.save();
                assertThat(Files.size(box.only(".history"))).isLessThanOrEqualTo(2000);
            }
        }
        List<String> kept = texts(new Buffer().restore().document);
        assertThat(kept).hasSizeBetween(20, 100);
        assertThat(texts(buffer.document)).endsWith(kept.toArray(String[]::new));
    }

    @Test
    void oldEditsAndTheFilesLeastRecentlyWrittenGo() throws IOException {
        limits = new HistoryLimits(2000, 1000, 3, 1 << 20, 2, Duration.ofDays(1));
        Buffer buffer = new Buffer();
        buffer.document = append(buffer.document.atTime(1), "old").atTime(System.currentTimeMillis());
        buffer.type(" new").save().close();
        assertThat(texts(new Buffer().restore().document)).containsExactly("base\nold", "base\nold new");
        Path oldest = box.only(".history");
        Files.setLastModifiedTime(oldest, FileTime.from(Instant.now().minusSeconds(60)));
        for (String name : List.of("g.txt", "h.txt")) {
            file = Files.copy(file, temp.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
            new Buffer().type("1").save().close();
        }
        assertThat(box.files(".history")).hasSize(2).doesNotContain(oldest);
    }

    @Test
    void aStoreOfFormatOneIsStillRead() throws IOException {
        box.plant("v1.history", "history", file, ".history");
        Files.writeString(file, "base\ntwo");
        Document document = new Buffer().restore().document;
        assertThat(texts(document)).containsExactly("base\n", "base\none", "base\ntwo", "base\ntwo é");
        assertThat(document.history().current().time()).isEqualTo(1_800_000_000_000L);
        assertThat(document.selections().primary().head()).isEqualTo(8);
        assertThat(document.undo().text()).hasToString("base\n");
    }

    private static void assertLeads(Text before, Delta delta, Text after) {
        Change.Builder replay = Change.on(before);
        for (int part = 0; part < delta.size(); part++) {
            replay.replace(delta.from(part), delta.to(part), after.slice(delta.newFrom(part), delta.newTo(part)));
        }
        assertThat(replay.build().after().sameBytes(after)).isTrue();
    }

    private static List<String> describe(Document document) {
        List<String> versions = new ArrayList<>();
        for (Version version : document.history().versions()) {
            versions.add(version.text() + " from "
                    + (version.parent() == null ? "" : version.parent().text())
                    + version.delta() + version.selectionsBefore() + version.selectionsAfter()
                    + document.history().wasSaved(version));
        }
        return versions;
    }

    /** The file, open in an editor. */
    private final class Buffer {
        Document document = Document.of(Text.of(Files.readAllBytes(file)));

        private final CompletableFuture<HistoryStore.Restored> read = new CompletableFuture<>();
        private final HistoryStore store = new HistoryFolder(box.state, limits)
                .open(file, new Decoded(document.text(), Encoding.UTF_8), false, read::complete);

        Buffer() throws IOException {
            box.finish();
        }

        Buffer restore() {
            document = read.join() == null ? document : read.join().into(document);
            return this;
        }

        Buffer type(String typed) {
            document = append(document, typed);
            return this;
        }

        Buffer save() throws IOException {
            Files.write(file, document.text().bytes(0, document.text().length()));
            document = EditedDocument.markSaved(document);
            store.saved(file, document, null);
            box.finish();
            return this;
        }

        void close() {
            store.close(document, null);
            box.finish();
        }
    }
}
