package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.Text;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A text with its selections and history. It is immutable, so keeping an old one is how anything rolls back. The text's
 * cursor is always at the head of the primary selection.
 */
public final class Document {
    private final Text text;
    private final Selections selections;

    /** Null in a draft. */
    private final @Nullable History history;

    private final DeltaLog deltaLog;
    private final long time;

    private Document(Text text, Selections selections, @Nullable History history, DeltaLog deltaLog, long time) {
        this.text = text.at(selections.primary().head());
        this.selections = selections;
        this.history = history;
        this.deltaLog = deltaLog;
        this.time = time;
    }

    public static Document of(Text text) {
        return of(text, 0);
    }

    /** A document whose first version was made at a time, in milliseconds since 1970. */
    public static Document of(Text text, long time) {
        return of(text, time, History.MEMORY_LIMIT);
    }

    static Document of(Text text, long time, long memoryLimit) {
        return new Document(text, Selections.START, History.of(text, time, memoryLimit), DeltaLog.start(), time);
    }

    public Text text() {
        return text;
    }

    public Selections selections() {
        return selections;
    }

    /** A draft has none, and throws {@link IllegalStateException}. */
    public History history() {
        if (history == null) {
            throw new IllegalStateException(
                    "a draft has no history; a command that reads it needs a trait that says so");
        }
        return history;
    }

    /** This document with no history, so that an edit makes no version. {@link #asOneStepSince} this one ends the draft. */
    public Document draft() {
        return new Document(text, selections, null, deltaLog, time);
    }

    /** A draft that will never need a history. */
    public static Document draftOf(Text text) {
        return new Document(text, Selections.START, null, DeltaLog.start(), 0);
    }

    public boolean isDraft() {
        return history == null;
    }

    /** Sets the time that new versions get. Commands have no clock; the editor tells them. */
    public Document atTime(long now) {
        return new Document(text, selections, history, deltaLog, now);
    }

    public Document select(Selections chosen) {
        return new Document(text, chosen, history, deltaLog, time);
    }

    /** Makes a change one undo step. The selections keep to their text. */
    public Document apply(Change change) {
        return apply(change, selections.map(change.delta()));
    }

    /** Makes a change one undo step, unless it is empty. */
    public Document apply(Change change, Selections after) {
        return step(change, after.following(selections));
    }

    private Document step(Change change, Selections after) {
        if (change.delta().isEmpty()) {
            return select(after);
        }
        History longer = history == null ? null : history.add(change, selections, after, time);
        return new Document(change.after(), after, longer, deltaLog.then(change.delta()), time);
    }

    /**
     * Puts text at the end of the current version, and of all that {@linkplain Version#sharesReadingWith share its
     * reading}, as when a log grows. It makes no undo step, and the document is as modified as it was.
     */
    public Document appended(Text more) {
        if (more.length() == 0) {
            return this;
        }
        History longer = history().extended(more);
        Text whole = longer.current().text();
        // The old end may now be inside a character or a CRLF.
        boolean reachesEnd = selections.firstReaching(text.length()) < selections.size();
        Delta delta = Delta.of(text.length(), text.length(), more.length());
        return new Document(
                whole, reachesEnd ? selections.within(whole) : selections, longer, deltaLog.then(delta), time);
    }

    /** Like {@link #appended}, for text that the file lacks: the saved text stays as it is. */
    public Document appendedUnsaved(Text more) {
        return more.length() == 0 ? this : with(history().withSavedAside()).appended(more);
    }

    /** Takes on another reading of the file, as a saved undo step. What is appended to it reaches no earlier version. */
    public Document reloaded(Change change) {
        Document after = apply(change);
        History read =
                change.delta().isEmpty() ? after.history() : after.history().newestAsReading(false);
        return after.with(read.markSaved(read.current()));
    }

    /** One step back, with the selections as they were. At the first version it returns this same document. */
    public Document undo() {
        return withCurrentVersion(history().undo());
    }

    /** One step forward. With nothing to redo it returns this same document. */
    public Document redo() {
        return withCurrentVersion(history().redo());
    }

    public Document jumpTo(Version version) {
        return withCurrentVersion(history().jumpTo(version));
    }

    /** Makes the last edit part of the undo step before it, as typing does, unless that step was saved. */
    public Document joinLastSteps() {
        return with(history().joinNewest());
    }

    /**
     * Makes all the edits since an earlier state of this document one undo step, as playing a macro does. If it was
     * saved in between, they stay apart.
     */
    public Document asOneStepSince(Document earlier) {
        return asOneStepSince(earlier, UnaryOperator.identity());
    }

    /** The same, with the step rewritten as another change that gives the same bytes. */
    public Document asOneStepSince(Document earlier, UnaryOperator<Change> rewrite) {
        if (history != null && !hasStepsToJoin(history, earlier.history())) {
            return this;
        }
        return earlier.step(rewrite.apply(new Change(earlier.text, text, deltaSince(earlier))), selections);
    }

    private static boolean hasStepsToJoin(History now, History earlier) {
        long count = now.versions().size();
        boolean several = count > 1
                && now.versions().get(count - 2).id() > earlier.newest().id();
        return several && now.markedLike(earlier) && now.awaitsPast() == earlier.awaitsPast();
    }

    /** Whether the text has been edited or undone since an earlier state of this document, even to no effect. */
    @SuppressWarnings("ReferenceEquality") // Every move makes a new node.
    public boolean hasMovedSince(Document earlier) {
        return deltaLog != earlier.deltaLog;
    }

    /** How the text has moved since an earlier state of this document, which must be since any {@link #withoutDeltaLog}. */
    public Delta deltaSince(Document earlier) {
        return deltaLog.since(earlier.deltaLog);
    }

    /** Puts another text in place of all its versions, as if that had been opened. */
    public Document restartedWith(Text other) {
        Delta whole = Delta.of(0, text.length(), other.length());
        return new Document(
                other, Selections.START, History.of(other, time, History.MEMORY_LIMIT), deltaLog.then(whole), time);
    }

    /** Lets go of what {@link #deltaSince} needs, once nobody will ask about states before this one. */
    public Document withoutDeltaLog() {
        return deltaLog.isStart() ? this : new Document(text, selections, history, DeltaLog.start(), time);
    }

    /** Whether the current version is another than the saved one. */
    public boolean isModified() {
        return history().isModified();
    }

    /** Keeps the current version from being joined or pruned. Call it when a save begins. */
    public Document sealed() {
        return with(history().seal());
    }

    /** Notes that a version is now the one on disk. It need not be the current one: typing goes on during a save. */
    public Document markSaved(Version version) {
        return with(history().markSaved(version));
    }

    /** Forgets every version but the current and the saved one. */
    public Document withoutHistory() {
        return with(history().forgotten());
    }

    /**
     * Puts a past behind the version that was opened. The text, the selections and all ids stay. It does nothing the
     * second time, after {@link #withoutHistory}, or with the past of another text.
     */
    public Document graft(PastVersions past) {
        return with(history().graft(past));
    }

    private Document with(History other) {
        return new Document(text, selections, other, deltaLog, time);
    }

    private Document withCurrentVersion(History moved) {
        Version from = history().current();
        Version to = moved.current();
        if (to.id() == from.id()) {
            return this;
        }
        Version parent = from.parent();
        Selections restored = parent != null && parent.id() == to.id() ? from.selectionsBefore() : to.selectionsAfter();
        return new Document(to.text(), restored, moved, deltaLog.then(from.deltaTo(to)), time);
    }
}
