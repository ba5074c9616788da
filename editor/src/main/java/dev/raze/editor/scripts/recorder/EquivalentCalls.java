package dev.raze.editor.scripts.recorder;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ways to say in plain commands what an action did. They need not be right, since the {@link RecordedCalls} tries them. */
record EquivalentCalls(Registry registry, State before, Delta delta, State after) {
    private static final int MOST_MEGABYTES = 16;
    private static final int BYTES_PER_PART = 100;
    private static final int FURTHEST_COUNTED = 1000;

    /** What to put before a command so that it sees the editor's settings: nothing, each alone, and last all. */
    List<List<Call>> conventions() {
        Conventions has = before.conventions();
        Conventions wants = after.conventions();
        List<Call> setters = new ArrayList<>();
        if (wants.tabWidth() != has.tabWidth()) {
            setters.add(registry.call("tab-width", (long) wants.tabWidth()));
        }
        if (wants.indent() != null && !wants.indent().equals(has.indent())) {
            setters.add(registry.call("indent-with", wants.indent()));
        }
        Conventions.Comment comment = commentOf(wants);
        if (comment != null && !comment.equals(commentOf(has))) {
            setters.add(
                    comment.close().isEmpty()
                            ? registry.call("comment-with", comment.open())
                            : registry.call("comment-with", comment.open(), comment.close()));
        }
        List<List<Call>> ways = new ArrayList<>();
        ways.add(List.of());
        setters.forEach(setter -> ways.add(List.of(setter)));
        if (setters.size() > 1) {
            ways.add(setters);
        }
        return ways;
    }

    private static Conventions.@Nullable Comment commentOf(Conventions conventions) {
        return conventions.comment() != null ? conventions.comment() : Conventions.Comment.of(conventions.language());
    }

    /** Ways to make the edit by keys at the cursors, which suit any text. */
    List<List<Call>> atCursors() {
        List<Selection> all = before.selections().all();
        Selection first = all.get(0);
        List<List<Call>> ways = new ArrayList<>();
        // A key that moves its line in or out edits more than one place near each cursor.
        int last = delta.size() / all.size() - 1;
        if (last > 0 && first.isEmpty() && delta.to(last) - delta.from(0) <= FURTHEST_COUNTED) {
            addKeys(ways, first, last);
        }
        if (!delta.isEmpty()) {
            addKeys(ways, first, 0);
        }
        return ways;
    }

    /** Adds ways to make the delta's parts up to {@code last}, retyping the text between them. */
    private void addKeys(List<List<Call>> ways, Selection cursor, int last) {
        long from = delta.from(0);
        long to = delta.to(last);
        long newTo = delta.newTo(last);
        if (cursor.from() < from || cursor.to() > to) {
            return;
        }
        List<Call> deletions = new ArrayList<>();
        if (cursor.isEmpty()) {
            // Indentation that stays is left alone, since it may differ where the macro is played.
            long reach = Math.min(cursor.head(), newTo);
            while (from < reach && isSameBlank(from)) {
                from++;
            }
            addCounted(deletions, "backspace", characters(before.text(), from, cursor.head()));
            addCounted(deletions, "delete", characters(before.text(), cursor.head(), to));
        }
        List<Call> lineBreak = lineBreak(from, newTo);
        if (!lineBreak.isEmpty()) {
            ways.add(Recorder.joined(deletions, lineBreak));
        }
        ways.add(
                deletions.isEmpty() || from < newTo
                        ? Recorder.joined(deletions, List.of(insert(from, newTo)))
                        : deletions);
    }

    /** For a range of the new text that holds one line ending, at its start: the next line's start, relative to this one's. */
    private List<Call> lineBreak(long from, long to) {
        Text above = after.text().at(from);
        Text below = after.text().at(to);
        if (from != above.lineEnd() || below.lineNumber() != above.lineNumber() + 1) {
            return List.of();
        }
        SlidingReader reader = new SlidingReader(after.text());
        long kept = reader.indentEnd(above) - above.lineStart();
        long wanted = to - below.lineStart();
        List<Call> calls = new ArrayList<>(List.of(registry.call("newline")));
        addCounted(calls, "backspace", kept - wanted);
        if (wanted > kept) {
            calls.add(insert(below.lineStart() + kept, to));
        }
        return calls;
    }

    private boolean isSameBlank(long offset) {
        int next = before.text().at(offset).peek(Dir.RIGHT);
        return (next == ' ' || next == '\t') && next == after.text().at(offset).peek(Dir.RIGHT);
    }

    /** The edit by line and column. It goes last part first, so that each position is still that of the old text. */
    List<Call> atPositions() {
        Delta parts = byWholeCharacters();
        long bytes = 0;
        for (int part = 0; part < parts.size(); part++) {
            bytes += BYTES_PER_PART + parts.newTo(part) - parts.newFrom(part);
        }
        refuseIfLarge(bytes);
        List<Call> calls = new ArrayList<>();
        for (int part = parts.size() - 1; part >= 0; part--) {
            calls.addAll(select(before.text(), Selection.of(parts.from(part), parts.to(part))));
            calls.add(insert(parts.newFrom(part), parts.newTo(part)));
        }
        return calls;
    }

    List<Call> wholeText() {
        return List.of(registry.call("select-all"), insert(0, after.text().length()));
    }

    /** Steps to the selections, if they lie in text that the recording wrote, as the places of a snippet do. */
    List<Call> stepsWithin(Delta written, State now) {
        Selection from = now.selections().all().get(now.selections().size() - 1);
        Selection to = after.selections().all().get(after.selections().size() - 1);
        int part = written.firstEndingAfter(Math.min(from.from(), to.from()));
        if (part == written.size()
                || written.newFrom(part) > Math.min(from.from(), to.from())
                || written.newTo(part) < Math.max(from.to(), to.to())) {
            return List.of();
        }
        List<Call> calls = new ArrayList<>();
        long start = from.head();
        if (!from.isEmpty()) {
            calls.add(registry.call("right"));
            start = from.to();
        }
        calls.addAll(steps(now.text(), start, to.anchor()));
        steps(now.text(), to.anchor(), to.head()).forEach(step -> calls.add(registry.call("select", step)));
        return calls;
    }

    /** Ways to get the selections right once the text is, the plainest first. */
    List<List<Call>> selections(State now) {
        Text text = now.text();
        List<Selection> wanted = after.selections().all();
        Selection last = wanted.get(wanted.size() - 1);
        if (wanted.size() == 1) {
            List<Call> extend = List.of(registry.call("select", goTo(text, last.head())));
            return last.isEmpty() ? toCursor(now, last) : List.of(extend, select(text, last));
        }
        List<Call> calls = new ArrayList<>();
        for (Selection selection : wanted) {
            calls.add(registry.call(calls.isEmpty() ? "goto" : "add-cursor", position(text, selection.anchor())));
        }
        steps(text, last.anchor(), last.head()).forEach(step -> calls.add(registry.call("select", step)));
        Call onlyNew = registry.call(
                "add-cursor", position(text, after.selections().primary().head()));
        return delta.isEmpty()
                ? List.of(List.of(onlyNew), calls)
                : List.of(stepsTo(now, last), List.of(onlyNew), calls);
    }

    private List<List<Call>> toCursor(State now, Selection cursor) {
        List<Call> jump = select(now.text(), cursor);
        return delta.isEmpty() ? List.of(jump) : List.of(stepsTo(now, cursor), jump);
    }

    /** An edit leaves the cursor near, as between two new brackets. Steps to there suit any text. */
    private List<Call> stepsTo(State now, Selection wanted) {
        long last = now.selections().all().get(now.selections().size() - 1).head();
        return steps(now.text(), last, wanted.head());
    }

    private List<Call> steps(Text text, long from, long to) {
        List<Call> calls = new ArrayList<>();
        addCounted(calls, to < from ? "left" : "right", characters(text, Math.min(from, to), Math.max(from, to)));
        return calls;
    }

    private List<Call> select(Text text, Selection selection) {
        Call start = goTo(text, selection.anchor());
        return selection.isEmpty()
                ? List.of(start)
                : List.of(start, registry.call("select", goTo(text, selection.head())));
    }

    private Call goTo(Text text, long offset) {
        return registry.call("goto", position(text, offset));
    }

    private Position position(Text text, long offset) {
        return Position.of(text, offset, after.conventions().tabWidth());
    }

    /** Inserts a range of the new text, with \n for its line endings if they are the text's own. */
    private Call insert(long from, long to) {
        refuseIfLarge(to - from);
        String exact = after.text().string(from, to);
        Ending ending = before.conventions().ending();
        if (ending.applyTo(exact).equals(exact)) {
            return registry.call("insert", Ending.LF.applyTo(exact));
        }
        return registry.call(ending == Ending.LF ? "insert" : "insert-exact", exact);
    }

    /** A column cannot name a place inside a character, so parts grow to whole ones, and join if they then meet. */
    private Delta byWholeCharacters() {
        Text text = before.text();
        Delta.Builder whole = new Delta.Builder();
        for (int part = 0; part < delta.size(); part++) {
            long from = text.at(delta.from(part)).snapped().offset();
            long newFrom = delta.newFrom(part) - (delta.from(part) - from);
            while (part + 1 < delta.size()
                    && text.at(delta.from(part + 1)).snapped().offset() <= characterEnd(text, delta.to(part))) {
                part++;
            }
            long to = characterEnd(text, delta.to(part));
            whole.add(from, to, delta.newTo(part) + (to - delta.to(part)) - newFrom);
        }
        return whole.build();
    }

    private static long characterEnd(Text text, long offset) {
        Text start = text.at(offset).snapped();
        return start.offset() == offset ? offset : start.step(Dir.RIGHT).offset();
    }

    private void addCounted(List<Call> calls, String name, long count) {
        if (count > 0) {
            calls.add(count == 1 ? registry.call(name) : registry.call(name, count));
        }
    }

    private static long characters(Text text, long from, long to) {
        long count = 0;
        for (Text at = text.at(from); at.offset() < to && count < FURTHEST_COUNTED; at = at.step(Dir.RIGHT)) {
            count++;
        }
        return count;
    }

    private static void refuseIfLarge(long bytes) {
        if (bytes > MOST_MEGABYTES << 20) {
            throw new Failure("an edit of more than " + MOST_MEGABYTES + " MB cannot be recorded");
        }
    }
}
