package dev.raze.editor.history;

import static dev.raze.editor.history.EditedDocument.append;
import static dev.raze.editor.history.EditedDocument.markSaved;
import static dev.raze.editor.history.EditedDocument.replace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Version;
import dev.raze.editor.text.Text;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    @TempDir
    Path temp;

    private Path file;
    private Sandbox box;
    private Document document = Document.of(Text.of("base\n"));

    @BeforeEach
    void makePlaces() {
        file = temp.resolve("f.txt");
        box = new Sandbox(temp.resolve("state"));
    }

    @Test
    void aCrashAtAnyPointOfEditingAndSavingLosesNothing() throws IOException {
        Random random = new Random(1);
        Journal journal = box.state.journal(file, document);
        for (int round = 0; round < 60; round++) {
            Version before = document.history().current();
            for (int step = random.nextInt(6); step >= 0; step--) {
                document = EditedDocument.atRandom(document, random);
            }
            if (random.nextInt(6) == 0) {
                document = document.markSaved(before);
            }
            journal.saved(file, document);
            Text onDisk = copyOf(document.history().saved().text());
            List<Recovery> found = findings(box.crashed(), onDisk).recoveries();
            Text recovered = found.isEmpty() ? onDisk : found.get(0).change().after();
            assertThat(recovered.sameBytes(document.text()))
                    .as("round %d", round)
                    .isTrue();
        }
        assertThat(box.notices).isEmpty();
    }

    @Test
    void aKilledEditorHoldsTheFileUntilItDiesAndThenLeavesItsTyping() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process editor = new ProcessBuilder(
                        java, "-cp", classes, Typist.class.getName(), box.folder.toString(), file.toString())
                .start();
        try {
            assertThat(editor.getInputStream().read()).isEqualTo('!');
            Journal second = box.state.journal(file, document);
            assertThat(second.findings().join()).isEqualTo(new Journal.Findings(true, List.of()));
            second.discard();
            box.finish();
        } finally {
            editor.destroyForcibly().waitFor();
        }
        Journal.Findings findings = findings(box, document.text());
        assertThat(findings.openElsewhere()).isFalse();
        assertThat(texts(findings.recoveries())).containsExactly("base\ntyped");
    }

    @Test
    void aSecondEditorIsWarnedBeforeAnyEditAndIsProtectedToo() throws IOException {
        Journal first = box.state.journal(file, document);
        box.finish();
        Path link = Files.createSymbolicLink(temp.resolve("link"), temp);
        Journal second = box.state.journal(link.resolve("f.txt"), document);
        assertThat(second.findings().join().openElsewhere()).isTrue();
        first.edited(append(document, "one"));
        second.edited(append(document, "two"));
        assertThat(texts(findings(box.crashed(), document.text()).recoveries()))
                .containsExactlyInAnyOrder("base\none", "base\ntwo");
    }

    @Test
    void aTailTornAnywhereOrAnyWrongByteGivesAnEarlierTextAndNeverAnother() throws IOException {
        Journal journal = box.state.journal(file, document);
        type(journal, "1", "2", "3");
        Path path = box.crashed().only(".journal");
        byte[] whole = Files.readAllBytes(path);
        Set<String> seen = new HashSet<>();
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            for (byte[] bytes : List.of(Arrays.copyOf(whole, at), flipped)) {
                try (FileChannel channel = FileChannel.open(Files.write(path, bytes))) {
                    seen.add(JournalReplay.of(channel, Text.of("base\n"))
                            .change()
                            .after()
                            .toString());
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder("base\n", "base\n1", "base\n12");
    }

    @Test
    void aJournalOfAnotherTextIsSetAsideUntilThatTextIsBack() throws IOException {
        type(box.state.journal(file, document), "typed");
        Sandbox next = box.crashed();
        assertThat(findings(next, Text.of("bass\n")).recoveries()).isEmpty();
        assertThat(next.notices).singleElement().asString().contains("f.txt", "changed", "set aside");
        assertThat(texts(findings(next, Text.of("base\n")).recoveries())).containsExactly("base\ntyped");
    }

    @Test
    void anOfferStaysUntilItIsAnswered() throws IOException {
        type(box.state.journal(file, document), "typed");
        Sandbox next = box.crashed();
        Document opened = Document.of(Text.of("base\n"));
        next.state.journal(file, opened).discard();
        next.finish();
        Journal journal = next.state.journal(file, opened);
        Recovery offer = journal.findings().join().recoveries().get(0);
        Document recovered = journal.recover(offer, append(opened, "early"));
        assertThat(EditedDocument.texts(recovered)).containsExactly("base\n", "base\nearly", "base\ntyped");
        assertThat(recovered.selections().primary().head()).isEqualTo(10);

        Sandbox third = next.crashed();
        List<Recovery> again = findings(third, opened.text()).recoveries();
        assertThat(texts(again)).containsExactly("base\ntyped");
        again.get(0).decline();
        assertThat(findings(third.crashed(), opened.text()).recoveries()).isEmpty();
    }

    @Test
    void itIsPrivateAndACleanCloseLeavesNothing() throws IOException {
        Journal journal = box.state.journal(file, document);
        type(journal, "secret");
        Path path = box.only(".journal");
        assertThat(Files.getPosixFilePermissions(path)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        journal.edited(append(document, "more"));
        journal.discard();
        assertThat(box.files("")).isEmpty();
    }

    @Test
    void anUnnamedBufferIsAnOrphanAfterACrashUnlessItGotAName() throws IOException {
        Journal journal = box.state.journal(null, document);
        type(journal, "a", "b");
        assertThat(box.state.orphans().join()).isEmpty();
        assertThat(texts(box.crashed().state.orphans().join())).containsExactly("base\nab");
        journal.saved(file, markSaved(document));
        assertThat(box.crashed().state.orphans().join()).isEmpty();
    }

    @Test
    void movingOrRestoringMuchTextWritesLittle() throws IOException {
        Text large = EditedDocument.numberedLines(200_000);
        document = Document.of(large);
        Journal journal = box.state.journal(file, document);
        Text cut = large.slice(1001, 2_000_003);
        Document without = replace(document, 1001, 2_000_003, Text.EMPTY);
        Document pasted = replace(without, 5, 5, cut);
        for (Document state : List.of(without, pasted, pasted.undo().undo(), append(pasted, "!"))) {
            journal.edited(state);
            journal.flush();
            assertThat(Files.size(box.only(".journal"))).isLessThan(2000);
        }
        Text recovered = findings(box.crashed(), copyOf(large))
                .recoveries()
                .get(0)
                .change()
                .after();
        assertThat(recovered.sameBytes(append(pasted, "!").text())).isTrue();
    }

    @Test
    void aChangeOfVeryManyPartsIsRecovered() throws IOException {
        document = Document.of(Text.of("ab\n".repeat(30_000)));
        Delta.Builder delta = new Delta.Builder();
        for (int line = 0; line < 30_000; line++) {
            delta.add(3L * line, 3L * line + 1, 2);
        }
        Text after = Text.of("xyb\n".repeat(30_000));
        box.state.journal(file, document).edited(document.apply(new Change(document.text(), after, delta.build())));
        assertThat(texts(findings(box.crashed(), document.text()).recoveries())).containsExactly(after.toString());
    }

    @Test
    void anUnusableFolderCostsOneNoticeAndProtectionResumesWithIt() throws IOException {
        Files.writeString(box.folder, "in the way");
        Journal journal = box.state.journal(file, document);
        type(journal, "a", "b");
        assertThat(box.notices).singleElement().asString().contains("not a directory");
        Files.delete(box.folder);
        type(journal, "c");
        assertThat(texts(findings(box.crashed(), Text.of("base\n")).recoveries()))
                .containsExactly("base\nabc");
    }

    @Test
    void aJournalOfFormatOneIsStillRead() throws IOException {
        box.plant("v1.journal", "recovery", file, ".journal");
        Text base = EditedDocument.numberedLines(1000);
        assertThat(texts(findings(box, base).recoveries())).containsExactly("é\n" + base + base);
    }

    private void type(Journal journal, String... words) {
        for (String word : words) {
            document = append(document, word);
            journal.edited(document);
            box.finish();
        }
    }

    private Journal.Findings findings(Sandbox sandbox, Text loaded) {
        Journal.Findings findings =
                sandbox.state.journal(file, Document.of(loaded)).findings().join();
        sandbox.finish();
        return findings;
    }

    private static Text copyOf(Text text) {
        return Text.of(text.bytes(0, text.length()));
    }

    private static List<String> texts(List<Recovery> recoveries) {
        return recoveries.stream()
                .map(found -> found.change().after().toString())
                .toList();
    }

    /** Types, says so once that is on disk, and waits to be killed. */
    static final class Typist {
        private Typist() {}

        public static void main(String[] args) throws IOException {
            StateFolder state = new StateFolder(Path.of(args[0]), System.err::println);
            Document document = Document.of(Text.of("base\n"));
            state.journal(Path.of(args[1]), document).edited(append(document, "typed"));
            state.finish(Duration.ofMinutes(1));
            System.out.println('!');
            System.in.read();
        }
    }
}
