package dev.raze.editor.history;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.text.Text;

/**
 * Unsaved work that a crash has left. Answer with {@link Journal#recover} or {@link #decline}; without an answer it
 * stays, and is offered again next time.
 */
public final class Recovery {
    final JournalLock journalLock;

    private final SerialExecutor executor;
    private final Change change;
    private final long cursor;
    private final long time;

    Recovery(JournalLock journalLock, SerialExecutor executor, Change change, long cursor, long time) {
        this.journalLock = journalLock;
        this.executor = executor;
        this.change = change;
        this.cursor = cursor;
        this.time = time;
    }

    /** From the text as it was loaded to the text at the crash. */
    public Change change() {
        return change;
    }

    /** When it was last written, in milliseconds since 1970. */
    public long time() {
        return time;
    }

    /** Deletes it. */
    public void decline() {
        executor.run(journalLock::delete);
    }

    /** Edits made since loading are one undo away. */
    @SuppressWarnings("ReferenceEquality") // The change fits the very text that it was checked against.
    Document applyTo(Document document) {
        if (!document.isModified() && document.history().saved().text() == change.before()) {
            return document.apply(change, Selections.at(cursor));
        }
        Text text = document.text();
        Delta whole = Delta.of(0, text.length(), change.after().length());
        return document.apply(new Change(text, change.after(), whole), Selections.at(cursor));
    }
}
