package dev.raze.editor.recorder;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selection;
import dev.raze.editor.command.Call;
import dev.raze.editor.command.Conventions;
import dev.raze.editor.command.Position;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.State;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;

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
        Conventions.Comment comment = wants.comment();
        if (comment != null && !comment.equals(has.comment())) {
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

    /** The edit as keys at the cursors, which suits any text. */
    List<Call> atCursors() {
        Selection first = before.selections().all().get(0);
        if (delta.isEmpty() || first.from() < delta.from(0) || first.to() > delta.to(0)) {
            return List.of();
        }
        List<Call> calls = new ArrayList<>();
        if (first.isEmpty()) {
            addCounted(calls, "backspace", characters(before.text(), delta.from(0), first.head()));
            addCounted(calls, "delete", characters(before.text(), first.head(), delta.to(0)));
        }
        if (calls.isEmpty() || delta.newFrom(0) < delta.newTo(0)) {
            calls.add(insert(delta.newFrom(0), delta.newTo(0)));
        }
        return calls;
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
        if (!last.isEmpty()) {
            String way = last.head() < last.anchor() ? "left" : "right";
            calls.add(registry.call("select", registry.call(way, characters(text, last.from(), last.to()))));
        }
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
        long steps = characters(now.text(), Math.min(last, wanted.head()), Math.max(last, wanted.head()));
        List<Call> calls = new ArrayList<>();
        addCounted(calls, wanted.head() < last ? "left" : "right", steps);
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
