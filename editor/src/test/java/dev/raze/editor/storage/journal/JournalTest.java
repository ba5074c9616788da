package dev.raze.editor.storage.journal;

import static dev.raze.editor.storage.history.EditedDocument.append;
import static dev.raze.editor.storage.history.EditedDocument.markSaved;
import static dev.raze.editor.storage.history.EditedDocument.replace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.history.EditedDocument;
import dev.raze.editor.storage.journal.BufferSnapshot.OnDisk;
import dev.raze.editor.storage.state.BatchWriter;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.Sandbox;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
    /** Every base counts as huge. */
    private static final JournalLimits TINY = new JournalLimits(0, 20);

    @TempDir
    Path temp;

    private Path file;
    private Sandbox box;
    private JournalLimits limits = JournalLimits.STANDARD;
    private Document document = Document.of(Text.of("base\n"));
    private OnDisk onDisk = OnDisk.SAME;

    @BeforeEach
    void makePlaces() {
        file = temp.resolve("f.txt");
        box = new Sandbox(temp.resolve("state"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrashAtAnyPointOfEditingAndSavingLosesNothing(boolean huge) throws IOException {
        limits = huge ? TINY : limits;
        Random random = new Random(1);
        Journal journal = open();
        for (int round = 0; round < 50; round++) {
            Version before = document.history().current();
            for (int step = random.nextInt(6); step >= 0; step--) {
                document = EditedDocument.atRandom(document, random);
            }
            if (random.nextInt(6) == 0) {
                document = document.markSaved(before);
            }
            journal.flush(snapshot());

            String saved = document.history().saved().text().toString();
            List<String> found = recovered(box.crashed(), saved);
            assertThat(found.isEmpty() ? saved : found.get(0))
                    .as("round %d", round)
                    .isEqualTo(document.text().toString());
        }
        assertThat(box.notices).isEmpty();
    }

    @Test
    void anEditorThatHasReadItsOwnJournalHoldsTheFileUntilItIsKilled() throws Exception {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")), "needs Linux's /proc");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process editor = new ProcessBuilder(
                        java, "-cp", classes, Typist.class.getName(), box.folder.toString(), file.toString())
                .start();
        try {
            assertThat(editor.getInputStream().read()).isEqualTo('!');
            assertThat(search(box, "base\n")).isEqualTo(new JournalFolder.Findings(true, List.of()));

            editor.getOutputStream().write('\n');
            editor.getOutputStream().flush();
            assertThat(editor.getInputStream().read()).isEqualTo('?');
            try (FileChannel journal = FileChannel.open(box.only(".journal"), StandardOpenOption.WRITE)) {
                assertThat(journal.tryLock()).as("the renewed lock").isNull();
            }
        } finally {
            editor.destroyForcibly().waitFor();
        }

        assertThat(search(box, "base\n").openElsewhere()).isFalse();
        assertThat(recovered(box, "base\n")).containsExactly("base\ntyped");
    }

    @Test
    void aSecondEditorIsWarnedBeforeAnyEditAndIsProtectedToo() throws IOException {
        Journal first = open();
        box.finish();
        file = Files.createSymbolicLink(temp.resolve("link"), temp).resolve("f.txt");
        assertThat(search(box, "base\n").openElsewhere()).isTrue();
        Journal second = open();
        Document base = document;
        type(first, "one");
        document = base;
        type(second, "two");

        assertThat(recovered(box.crashed(), "base\n")).containsExactlyInAnyOrder("base\none", "base\ntwo");
    }

    @Test
    void aTailTornAnywhereOrAnyWrongByteGivesAnEarlierTextAndNeverAnother() throws IOException {
        type(open(), "1", "2", "3");
        Path path = box.crashed().only(".journal");
        byte[] whole = Files.readAllBytes(path);

        Set<String> seen = new HashSet<>();
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            for (byte[] bytes : List.of(Arrays.copyOf(whole, at), flipped)) {
                try (FileChannel channel = FileChannel.open(Files.write(path, bytes))) {
                    seen.add(new JournalReplay(channel, path, 0, Progress.NONE)
                            .finish(null)
                            .text()
                            .toString());
                } catch (EOFException | CorruptData unreadable) {
                    seen.add("nothing");
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder("nothing", "base\n1", "base\n12");
    }

    @Test
    void workComesBackWhateverTheFileHoldsNow() throws IOException {
        type(open(), "typed");

        assertThat(recovered(box.crashed(), "another branch\n")).containsExactly("base\ntyped");
        assertThat(recovered(box.crashed(), "")).containsExactly("base\ntyped");
        assertThat(all(box.crashed())).containsExactly("base\ntyped");
    }

    @Test
    void workFollowsItsFileToAnotherNameButNotToACopy() throws IOException {
        type(open(), "typed");
        Path original = file;
        file = temp.resolve("renamed.txt");
        assertThat(recovered(box.crashed(), "base\n")).containsExactly("base\ntyped");
        assertThat(recovered(box.crashed(), "other\n")).isEmpty();

        Files.writeString(original, "base\n");
        assertThat(recovered(box.crashed(), "base\n")).isEmpty();
    }

    @Test
    void aHugeBaseIsCopiedOnceItsFileChangesAndTypingGoesOn() throws IOException {
        limits = TINY;
        Journal journal = open();
        type(journal, "one");
        assertThat(recovered(box.crashed(), "base\nand a longer log\n")).containsExactly("base\noneand a longer log\n");
        assertThat(recovered(box.crashed(), "other")).containsExactly("[bytes 1 to 5 of the lost text]\none");

        onDisk = OnDisk.CHANGED;
        journal.update(snapshot());
        type(journal, " two", " three");
        assertThat(recovered(box.crashed(), "other")).containsExactly("base\none two three");
    }

    @Test
    void aHugeBaseIsCopiedOnAHangUp() {
        limits = TINY;
        Journal journal = open();
        document = append(document, "typed");
        journal.leave(snapshot());
        box.finish();

        assertThat(recovered(box, "other")).containsExactly("base\ntyped");
    }

    @Test
    void withoutItsBaseEveryPieceThatIsStillInsertedIsShownInItsPlace() throws IOException {
        limits = TINY;
        Random random = new Random(2);
        document = Document.of(Text.of(".".repeat(200)));
        Journal journal = open();
        for (int round = 0; round < 40; round++) {
            long from = random.nextLong(document.text().length());
            long to = Math.min(document.text().length(), from + random.nextInt(6));
            document = replace(document, from, to, Text.of(Integer.toString(round)));
            journal.flush(snapshot());
            box.finish();
        }

        String pieces = all(box.crashed()).get(0).replaceAll("\n?\\[bytes \\d+ to \\d+ of the lost text]\n", ".");
        assertThat(pieces.replaceAll("\\.+", "."))
                .isEqualTo(document.text().toString().replaceAll("\\.+", "."));
    }

    @Test
    void theOnlyCopyIsKeptUneditedUntilItsFileIsBack() throws IOException {
        Journal journal = open();
        onDisk = OnDisk.GONE;
        journal.update(snapshot());
        assertThat(all(box.crashed())).containsExactly("base\n");

        onDisk = OnDisk.SAME;
        journal.update(snapshot());
        assertThat(all(box.crashed())).isEmpty();
    }

    @Test
    void pipedTextPastTheLimitIsKeptOnlyOnceItIsEdited() throws IOException {
        limits = TINY;
        file = null;
        onDisk = OnDisk.GONE;
        document = Document.of(Text.of("x".repeat(21)));
        Journal journal = open();
        assertThat(all(box.crashed())).isEmpty();

        type(journal, "!");
        assertThat(all(box.crashed())).containsExactly("x".repeat(21) + "!");
    }

    @Test
    void pipedTextIsKeptAsItArrivesBetweenEdits() throws IOException {
        file = null;
        onDisk = OnDisk.GONE;
        Journal journal = open();
        for (int round = 0; round < 3; round++) {
            document = document.appended(Text.of("more\n"));
            journal.update(snapshot());
            assertThat(all(box.crashed())).containsExactly(document.text().toString());
            document = replace(document.appended(Text.of("+")), 0, 1, Text.of("edit"));
        }
    }

    @Test
    void declinedWorkIsNotOfferedButStaysForAWeekWithItsAge() throws IOException {
        type(open(), "typed");
        Sandbox next = box.crashed();
        FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(next.only(".journal"), longAgo);
        JournalFolder folder = new JournalFolder(next.state);
        folder.decline(search(next, "base\n").recoveries().get(0));
        assertThat(recovered(next, "base\n")).isEmpty();
        assertThat(folder.all(Progress.NONE)).extracting(Recovery::time).containsExactly(longAgo.toMillis());

        Files.setLastModifiedTime(
                next.only(".declined"), FileTime.from(Instant.now().minus(Duration.ofHours(167))));
        assertThat(all(next)).containsExactly("base\ntyped");
        Files.setLastModifiedTime(
                next.only(".declined"), FileTime.from(Instant.now().minus(Duration.ofHours(169))));
        assertThat(all(next)).isEmpty();
        assertThat(next.files("")).isEmpty();
    }

    @Test
    void anEmptyJournalIsClearedOutButWorkThatNobodyDeclinedStaysAtAnyAge() throws IOException {
        type(open(), "typed");
        Sandbox next = box.crashed();
        Path work = Files.setLastModifiedTime(next.only(".journal"), FileTime.fromMillis(0));
        Path empty = Files.createFile(work.resolveSibling("other-0.journal"));

        assertThat(all(next)).containsExactly("base\ntyped");
        assertThat(empty).doesNotExist();
    }

    @Test
    void aHangUpWritesTheEditsThatWereStillGathering() {
        Journal journal = open();
        document = append(document, "last words");
        journal.update(snapshot());
        journal.leave(snapshot());
        box.finish();

        assertThat(all(box)).containsExactly("base\nlast words");
    }

    @Test
    void itIsPrivateAndACleanCloseLeavesNothing() throws IOException {
        Journal journal = open();
        type(journal, "secret");
        Path path = box.only(".journal");
        assertThat(Files.getPosixFilePermissions(path)).isEqualTo(PosixFilePermissions.fromString("rw-------"));

        document = append(document, "more");
        journal.update(snapshot());
        journal.discard();
        assertThat(box.files("")).isEmpty();
    }

    @Test
    void anUnnamedBufferIsLeftAfterACrashUnlessItGotAName() throws IOException {
        file = null;
        Journal journal = open();
        type(journal, "a", "b");
        assertThat(all(box)).isEmpty();
        assertThat(all(box.crashed())).containsExactly("base\nab");

        file = temp.resolve("f.txt");
        document = markSaved(document);
        journal.flush(snapshot());
        assertThat(all(box.crashed())).isEmpty();
    }

    @Test
    void movingOrRestoringMuchTextWritesLittle() throws IOException {
        limits = TINY;
        Text large = EditedDocument.numberedLines(200_000);
        document = Document.of(large);
        Journal journal = open();
        Text cut = large.slice(1001, 2_000_003);
        Document without = replace(document, 1001, 2_000_003, Text.EMPTY);
        Document pasted = replace(without, 5, 5, cut);
        for (Document state : List.of(without, pasted, pasted.undo().undo(), append(pasted, "!"))) {
            document = state;
            journal.flush(snapshot());
            assertThat(Files.size(box.only(".journal"))).isLessThan(2000);
        }

        assertThat(recovered(box.crashed(), large.toString())
                        .equals(List.of(document.text().toString())))
                .isTrue();
    }

    @Test
    void aChangeOfVeryManyPartsIsRecovered() throws IOException {
        document = Document.of(Text.of("ab\n".repeat(30_000)));
        Delta.Builder delta = new Delta.Builder();
        for (int line = 0; line < 30_000; line++) {
            delta.add(3L * line, 3L * line + 1, 2);
        }
        Text after = Text.of("xyb\n".repeat(30_000));
        document = document.apply(new Change(document.text(), after, delta.build()));
        open();

        assertThat(all(box.crashed())).containsExactly(after.toString());
    }

    @Test
    void anUnusableFolderCostsOneNoticeAndProtectionResumesWithNoFurtherEdit() throws IOException {
        Files.writeString(box.folder, "in the way");
        Journal journal = open();
        type(journal, "a", "b");
        assertThat(box.notices).singleElement().asString().contains("not a directory");
        assertThat(journal.isFailing()).isTrue();

        Files.delete(box.folder);
        journal.update(snapshot());
        assertThat(all(box.crashed())).containsExactly("base\nab");
        assertThat(journal.isFailing()).isFalse();
    }

    @Test
    void aJournalThatSomebodyDeletesIsWrittenAgain() throws IOException {
        Journal journal = open();
        type(journal, "typed");
        Files.delete(box.only(".journal"));
        new JournalFolder(box.state).renewLocks();
        box.finish();
        journal.update(snapshot());

        assertThat(all(box.crashed())).containsExactly("base\ntyped");
    }

    @ParameterizedTest
    @ValueSource(strings = {".journal", ".aside"})
    void aJournalOfFormatOneIsStillReadWithItsBaseAndWithout(String kind) throws IOException {
        box.plant("v1.journal", "recovery", file, kind);
        String base = EditedDocument.numberedLines(1000).toString();

        assertThat(recovered(box, "changed")).singleElement().asString().startsWith("é\n\n[bytes 1 to ");
        assertThat(recovered(box, base)).containsExactly("é\n" + base + base);
    }

    @Test
    void aJournalWithANegativeLengthIsSetAside() throws IOException {
        Path folder = Files.createDirectories(box.folder.resolve("recovery"));
        Path journal = folder.resolve(JournalLock.keyOf(file) + "-0.journal");
        try (FileChannel channel = FileChannel.open(journal, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            BatchWriter out = new BatchWriter(channel, StoredFormat.JOURNAL, Progress.NONE);
            Varints.write(out, 0, -1, 0, 0, 0, 0);
            out.commit();
        }
        assertThat(recovered(box, "text")).isEmpty();
        assertThat(box.notices).singleElement().asString().contains("damaged");
    }

    private Journal open() {
        return new JournalFolder(box.state, limits).open(snapshot());
    }

    private BufferSnapshot snapshot() {
        return new BufferSnapshot(file, document, EncodingChoice.UTF_8, onDisk);
    }

    private void type(Journal journal, String... words) {
        for (String word : words) {
            document = append(document, word);
            journal.flush(snapshot());
            box.finish();
        }
    }

    private JournalFolder.Findings search(Sandbox sandbox, String loaded) {
        return new JournalFolder(sandbox.state)
                .search(file, new Decoded(Text.of(loaded), Encoding.UTF_8), Progress.NONE);
    }

    private List<String> recovered(Sandbox sandbox, String loaded) {
        return texts(search(sandbox, loaded).recoveries());
    }

    private static List<String> all(Sandbox sandbox) {
        return texts(new JournalFolder(sandbox.state).all(Progress.NONE));
    }

    private static List<String> texts(List<Recovery> recoveries) {
        return recoveries.stream().map(found -> found.text().toString()).toList();
    }

    /** Types, reads its own journal as a search would, renews its lock when told to, and waits to be killed. */
    static final class Typist {
        private Typist() {}

        public static void main(String[] args) throws IOException {
            Sandbox box = new Sandbox(Path.of(args[0]));
            JournalFolder folder = new JournalFolder(box.state);
            Document typed = append(Document.of(Text.of("base\n")), "typed");
            folder.open(new BufferSnapshot(Path.of(args[1]), typed, EncodingChoice.UTF_8, OnDisk.SAME));
            Files.readAllBytes(box.only(".journal"));
            System.out.print('!');
            System.out.flush();
            System.in.read();
            folder.renewLocks();
            box.finish();
            System.out.println('?');
            System.in.read();
        }
    }
}
