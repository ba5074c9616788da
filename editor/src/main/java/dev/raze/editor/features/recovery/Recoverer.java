package dev.raze.editor.features.recovery;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.files.BufferReloader;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.journal.EncodingChoice;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.journal.Recovery;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.buffer.Transaction;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts unsaved work back into a buffer, as one undo step. */
final class Recoverer {
    private final Editor editor;
    private final BufferOpener opener;
    private final BufferReloader reloader;
    private final JournalFolder folder;
    private final BufferJournals journals;

    /** The journals that have gone, or soon will, by the user's answer. Declining gives a journal another name. */
    private final Set<Path> answered = new HashSet<>();

    Recoverer(
            Editor editor,
            BufferOpener opener,
            BufferReloader reloader,
            JournalFolder folder,
            BufferJournals journals) {
        this.editor = editor;
        this.opener = opener;
        this.reloader = reloader;
        this.folder = folder;
        this.journals = journals;
    }

    boolean isAnswered(Recovery recovery) {
        return answered.contains(recovery.journal());
    }

    Set<Path> answered() {
        return Set.copyOf(answered);
    }

    void delete(Recovery recovery) {
        editor.jobs.awaitWriting("Deleting the unsaved work", () -> folder.delete(recovery));
        answered.add(recovery.journal());
    }

    void decline(Recovery recovery) {
        editor.jobs.awaitWriting("Keeping the unsaved work", () -> folder.decline(recovery));
        if (!recovery.wasDeclined()) {
            answered.add(recovery.journal());
        }
        editor.messages.info("Kept for a week; the command recover finds it");
    }

    /** Recovers into the work's own file, or into a new buffer if that cannot be opened. */
    void recover(Recovery recovery) {
        Path file = recovery.file();
        Buffer opened = file == null ? null : open(file);
        recover(opened != null ? opened : blankBuffer(), recovery);
    }

    void recover(Buffer buffer, Recovery offered) {
        editor.executor.awaitHistory(buffer);
        Recovery recovery = against(buffer, offered);
        if (recovery.base() == Recovery.Base.LOST) {
            showPieces(recovery);
            return;
        }
        boolean displaces = buffer.document().isModified();
        if (displaces) {
            journals.keepDisplaced(buffer);
        }
        EncodingChoice encodings = recovery.encodings();
        boolean chosen = encodings != null && encodings.byUser();
        if (encodings != null && chosen && recovery.base() == Recovery.Base.IN_FILE) {
            recovery = inItsEncoding(buffer, recovery, encodings.read());
        }
        boolean hasNoFile = buffer.file() == null || !buffer.file().stamp().exists();
        apply(buffer, recovery);
        if (encodings != null && chosen) {
            buffer.chooseEncoding(encodings.toWrite());
        } else if (encodings != null && hasNoFile) {
            buffer.setEncoding(encodings.toWrite());
        }
        journals.supersede(buffer, recovery);
        answered.add(recovery.journal());
        if (displaces) {
            editor.messages.info("Brought back; the command recover finds the unsaved text that it replaced");
        } else if (hasNoFile || recovery.base() == Recovery.Base.IN_FILE) {
            editor.messages.info("Brought back the unsaved work");
        } else {
            editor.messages.info("Brought back; the file has changed since, and show-changes compares the two");
        }
    }

    private @Nullable Buffer open(Path file) {
        try {
            if (editor.awaitIo("Looking for the file", () -> Files.isRegularFile(file) || Files.notExists(file))) {
                opener.open(file);
                return editor.buffer();
            }
        } catch (Failure unreadable) {
            // The work itself is still there to be shown.
        }
        return null;
    }

    private Buffer blankBuffer() {
        return editor.buffer().isBlank() && editor.buffer().access() == Buffer.Access.EDITABLE
                ? editor.buffer()
                : opener.unnamed();
    }

    @SuppressWarnings("ReferenceEquality") // A change fits only the very text that it was made from.
    private Recovery against(Buffer buffer, Recovery recovery) {
        Decoded saved = buffer.saved();
        return buffer.file() == null || saved.text() == recovery.change().before()
                ? recovery
                : editor.jobs.await("Recovering", progress -> folder.against(recovery, saved, progress));
    }

    private Recovery inItsEncoding(Buffer buffer, Recovery recovery, Encoding read) {
        BackingFile file = buffer.file();
        if (file == null
                || !file.stamp().exists()
                || file.isGone()
                || file.encoding().equals(read)) {
            return recovery;
        }
        reloader.reload(buffer, read);
        return against(buffer, recovery);
    }

    @SuppressWarnings("ReferenceEquality") // A change fits only the very text that it was made from.
    private void apply(Buffer buffer, Recovery recovery) {
        Document before = buffer.document();
        Change change = before.history().current().text() == recovery.change().before()
                ? recovery.change()
                : editor.jobs.await(
                        "Recovering", progress -> TextDiff.between(before.text(), recovery.text(), progress));
        Ending ending = recovery.text().atLine(0).line().ending();
        State after = editor.executor.stateOf(buffer).apply(change, Selections.at(recovery.cursor()));
        if (before.text().length() == 0 && ending != Ending.NONE) {
            after = after.with(after.conventions().with(ending));
        }
        editor.executor.apply(new Transaction(buffer, Origin.RECOVERY, Block.of(), after));
        editor.pane().setFollowing(true);
    }

    /** The pieces are not the file's text, so they get a buffer of their own. The journal stays, for the base may return. */
    private void showPieces(Recovery recovery) {
        apply(blankBuffer(), recovery);
        decline(recovery);
        editor.messages.info("The text that was edited is lost; these are the pieces that were inserted");
    }
}
