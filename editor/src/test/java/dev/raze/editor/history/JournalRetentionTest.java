package dev.raze.editor.history;

import static dev.raze.editor.history.EditedDocument.append;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.change.Document;
import dev.raze.editor.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases in which a journal must not be deleted, although one next to it may be. */
class JournalRetentionTest {
    private final Document opened = Document.of(Text.of("base\n"));

    @TempDir
    Path temp;

    private Path file;
    private Sandbox box;

    @BeforeEach
    void leaveUnsavedWork() throws IOException {
        file = temp.resolve("f.txt");
        Sandbox first = new Sandbox(temp.resolve("state"));
        first.state.journal(file, opened).edited(append(opened, "typed"));
        box = first.crashed();
    }

    @Test
    void clearingOutOldEmptyJournalsSparesAnOldOneThatHoldsWork() throws IOException {
        Path work = box.only(".journal");
        Path empty = Files.createFile(work.resolveSibling("other-0.journal"));
        Files.setLastModifiedTime(work, FileTime.fromMillis(0));
        Files.setLastModifiedTime(empty, FileTime.fromMillis(0));
        assertThat(box.state.orphans().join()).isEmpty();
        assertThat(empty).doesNotExist();
        assertThat(recoverable()).containsExactly("base\ntyped");
    }

    @Test
    void decliningAfterTheBufferIsClosedDeletesNothing() throws IOException {
        Journal journal = box.state.journal(file, opened);
        Recovery offer = journal.findings().join().recoveries().get(0);
        journal.discard();
        offer.decline();
        assertThat(recoverable()).containsExactly("base\ntyped");
    }

    @Test
    void aHangUpWritesTheEditsThatWereStillGathering() throws IOException {
        Journal journal = box.state.journal(file, opened);
        journal.findings().join().recoveries().get(0).decline();
        box.finish();
        journal.edited(append(opened, "last words"));
        journal.leave();
        assertThat(recoverable()).containsExactly("base\nlast words");
    }

    private List<String> recoverable() throws IOException {
        Sandbox next = box.crashed();
        Journal.Findings findings = next.state.journal(file, opened).findings().join();
        next.finish();
        return findings.recoveries().stream()
                .map(found -> found.change().after().toString())
                .toList();
    }
}
