package dev.raze.editor.scripts.recorder;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Ways to say what a typed key or Backspace did that leave the indentation to the text that they are played on. They need
 * not be right, since the {@link RecordedCalls} tries them.
 */
record KeyCalls(Registry registry, State before, Delta delta, State after) {
    private static final int MOST_LEVELS = 3;
    private static final int MOST_CLOSERS = 8;
    private static final int LONGEST_EDIT = 1000;

    /** A script lexes all that lies before the cursor, which past this would hold up the key. */
    private static final long MOST_LEXED = 16 << 20;

    private static final String CLOSERS = ")]}\"'`";

    /** For an intent that is one key, the plainest first. */
    List<List<Call>> ways(List<Call> intent) {
        if (intent.size() != 1) {
            return List.of();
        }
        Call key = intent.get(0);
        if (CallMerger.typesString(key)) {
            String typed = key.args().string(0);
            return typed.equals("\n") ? enter() : isPairing(intent) ? List.of() : character(typed);
        }
        return key.has(Trait.DELETES_LEFT) && startsAfterIndentation()
                ? List.of(List.of(selectHome(), registry.call("backspace")))
                : List.of();
    }

    /** Whether the edit is that of a key which opens, closes or removes a pair, and so is the same in any text. */
    boolean isPairing(List<Call> intent) {
        if (intent.size() != 1
                || !(intent.get(0).has(Trait.TYPES_TEXT) || intent.get(0).has(Trait.DELETES_LEFT))) {
            return false;
        }
        for (int part = 0; part < delta.size(); part++) {
            if (!holdsOnlyMarks(before.text(), delta.from(part), delta.to(part))
                    || !holdsOnlyMarks(after.text(), delta.newFrom(part), delta.newTo(part))) {
                return false;
            }
        }
        return true;
    }

    private List<List<Call>> enter() {
        List<List<Call>> ways = new ArrayList<>();
        if (canLex(before)) {
            // Enter treats the closers that the editor added as not typed yet, and takes back those that it strands.
            String closers = closersAfterCursor();
            Call enter = registry.call("type", "\n");
            for (int count = 1; count <= closers.length(); count++) {
                Call delete = registry.call("delete", (long) count);
                ways.add(List.of(delete, enter));
                ways.add(List.of(
                        delete,
                        enter,
                        registry.call("insert", closers.substring(0, count)),
                        registry.call("left", (long) count)));
            }
        }
        addShifted(ways, List.of(registry.call("newline")), "tab");
        ways.add(List.of(registry.call("break-line")));
        return ways;
    }

    private List<List<Call>> character(String typed) {
        List<Call> approach = new ArrayList<>();
        if (CLOSERS.contains(typed) && reachesNextLine()) {
            // The closer was typed over. Search for it, since the blanks before it differ from text to text.
            approach.add(registry.call("find", Query.regex("\\n\\s*" + Query.quote(typed), false)));
        } else if (closersAfterCursor().startsWith(typed)
                && delta.to(delta.size() - 1) > lastCursor().head()) {
            approach.add(registry.call("delete"));
        }
        List<List<Call>> ways = new ArrayList<>();
        if (canLex(before)) {
            ways.add(Recorder.joined(approach, List.of(registry.call("type", typed))));
        }
        addShifted(ways, Recorder.joined(approach, List.of(registry.call("insert", typed))), "indent");
        return ways;
    }

    /** Adds some calls, and the same with the line then moved in or out by whole levels. */
    private void addShifted(List<List<Call>> ways, List<Call> calls, String deeper) {
        ways.add(calls);
        for (int levels = 1; levels <= MOST_LEVELS; levels++) {
            ways.add(Recorder.joined(calls, Collections.nCopies(levels, registry.call(deeper))));
            ways.add(Recorder.joined(calls, Collections.nCopies(levels, registry.call("outdent"))));
        }
    }

    /** Whether {@code type} is quick enough to try at the cursors. */
    static boolean canLex(State state) {
        return state.conventions().language().isPlain()
                || state.selections().all().get(state.selections().size() - 1).to() < MOST_LEXED;
    }

    private Call selectHome() {
        return registry.call("select", registry.call("line-home"));
    }

    private Selection lastCursor() {
        return before.selections().all().get(before.selections().size() - 1);
    }

    private String closersAfterCursor() {
        SlidingReader reader = new SlidingReader(before.text());
        long from = lastCursor().head();
        long to = from;
        while (lastCursor().isEmpty() && to < from + MOST_CLOSERS && CLOSERS.indexOf(reader.at(to)) >= 0) {
            to++;
        }
        return reader.string(from, to);
    }

    private boolean reachesNextLine() {
        return delta.to(delta.size() - 1)
                > before.text().at(lastCursor().head()).lineEnd();
    }

    private boolean startsAfterIndentation() {
        return !delta.isEmpty()
                && delta.from(0)
                        == new SlidingReader(before.text())
                                .indentEnd(before.text().at(delta.from(0)));
    }

    private static boolean holdsOnlyMarks(Text text, long from, long to) {
        return to - from <= LONGEST_EDIT && text.string(from, to).matches("\\p{Punct}*");
    }
}
