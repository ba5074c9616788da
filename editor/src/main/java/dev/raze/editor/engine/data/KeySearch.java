package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The values of a text that a path fits, to be selected or set. It keeps no others, so a text may be of any size. */
public final class KeySearch {
    private static final int MOST_NEIGHBOURS = 10_000;

    private final DataFormat format;
    private final Text text;
    private final String path;
    private final KeyQuery query;
    private final Progress progress;

    /** The most steps that fit anything. */
    private int reach;

    /** The values that those steps lead to. */
    private final List<DataValue> reached = new ArrayList<>();

    /** What those values hold, if it is not what was asked for. */
    private final List<KeyPath> neighbours = new ArrayList<>();

    /** The values that YAML aliases repeat, each with the offset of its first alias. */
    private final Map<DataValue, Long> repeated = new LinkedHashMap<>();

    /** @throws DataSyntaxError if any part of the text is invalid */
    public KeySearch(DataFormat format, Text text, String path, Progress progress) {
        this.format = format;
        this.text = text;
        this.path = path;
        this.query = new KeyQuery(path, format);
        this.progress = progress;
        format.read(text, new Collector(), progress);
        reached.sort(Comparator.comparingLong(DataValue::from));
    }

    private boolean isFound() {
        return reach == query.size();
    }

    /** Each value as it is written, in the text's order. */
    public List<Selection> ranges() {
        if (!isFound()) {
            throw missing();
        }
        if (reached.get(0).from() == DataValue.SCATTERED) {
            throw new Failure("'" + path + "' is a table with no heading of its own, so select its keys one by one");
        }
        return reached.stream()
                .map(value -> Selection.of(value.from(), value.to()))
                .toList();
    }

    /** Sets each value. If the path fits nowhere, its last key is added wherever the rest of it fits. */
    public Change set(String value, Ending ending) {
        List<ValueEdit> edits = new ArrayList<>();
        NavigableMap<Long, DataValue> edited = new TreeMap<>();
        String key = isFound() ? null : query.lastKeyAfter(reach);
        try {
            if ((path + value).codePoints().anyMatch(Utf8::isStray)) {
                throw new Failure("the new text is not UTF-8");
            }
            for (DataValue old : reached) {
                DataValue.Adder adder = old.adder();
                if (isFound()) {
                    edits.add(old.setter().set(value));
                    edited.put(old.from(), old);
                } else if (key != null && adder != null) {
                    edits.addAll(adder.add(key, value));
                    edited.put(old.from(), old);
                }
            }
        } catch (Failure refusal) {
            throw new Failure("cannot set '" + path + "': " + refusal.getMessage());
        }
        if (edits.isEmpty()) {
            throw missing();
        }
        Change change = changeOf(edits, ending);
        if (format == DataFormat.YAML && !change.after().sameBytes(text)) {
            checkNoAliasChanges(edited);
            checkStillFound(change.after());
        }
        return change;
    }

    private Change changeOf(List<ValueEdit> edits, Ending ending) {
        edits.sort(Comparator.comparingLong(ValueEdit::from));
        SlidingReader reader = new SlidingReader(text, progress);
        EditBatcher batcher = new EditBatcher(reader, Selections.START);
        for (ValueEdit edit : edits) {
            String inserted = ending.applyTo(edit.inserted());
            byte[] bytes = Utf8.encode(inserted);
            if (bytes.length != edit.to() - edit.from() || !reader.holds(edit.from(), bytes)) {
                batcher.replace(edit.from(), edit.to(), inserted);
            }
        }
        return batcher.build();
    }

    /** @param edited by where they start */
    private void checkNoAliasChanges(NavigableMap<Long, DataValue> edited) {
        repeated.forEach((anchored, alias) -> {
            if (edited.subMap(anchored.from(), anchored.to() + 1).values().stream()
                    .anyMatch(value -> value.to() <= anchored.to())) {
                throw new Failure("cannot set '" + path + "': the alias in line "
                        + (text.at(alias).lineNumber() + 1) + " would change too; select-key and insert change both");
            }
        });
    }

    /** YAML has more ways to write a value than the edits know, such as a key with no colon. */
    private void checkStillFound(Text after) {
        String refusal = "cannot set '" + path + "': the YAML around it would read differently";
        try {
            KeySearch again = new KeySearch(format, after, path, progress);
            if (!again.isFound() || (isFound() && again.reached.size() != reached.size())) {
                throw new Failure(refusal);
            }
        } catch (DataSyntaxError broken) {
            throw new Failure(refusal);
        }
    }

    private Failure missing() {
        for (DataValue value : reached) {
            if (format == DataFormat.YAML && text.at(value.from()).peek(Dir.RIGHT) == '*') {
                return new Failure(
                        "'" + value.path().writtenFor(format) + "' is an alias, so give the path of its anchor");
            }
        }
        String next = query.joined(0, reach + 1);
        String whole = query.joined(0, query.size());
        String nearest = neighbours.stream()
                .map(neighbour -> neighbour.writtenFor(format))
                .min(Comparator.comparingInt(
                        written -> written.replace("\"", "").equals(whole)
                                ? -1
                                : Math.min(Spelling.distance(written, next), Spelling.distance(written, whole))))
                .orElse(reached.isEmpty() ? "" : reached.get(0).path().writtenFor(format));
        return new Failure(
                "there is no key '" + path + "'" + (nearest.isEmpty() ? "" : " (the nearest is '" + nearest + "')"));
    }

    private final class Collector implements ValueVisitor {
        @Override
        public boolean enters(KeyPath container) {
            int steps = query.stepsTo(container);
            return steps != KeyQuery.NO_FIT && steps < query.size();
        }

        @Override
        public void visit(DataValue value) {
            KeyPath parent = value.path().parent();
            if (reaches(query.stepsTo(value.path()))) {
                reached.add(value);
            } else if (parent != null && reaches(query.stepsTo(parent)) && neighbours.size() < MOST_NEIGHBOURS) {
                neighbours.add(value.path());
            }
        }

        @Override
        public void repeated(DataValue value, long alias) {
            repeated.putIfAbsent(value, alias);
        }

        private boolean reaches(int steps) {
            if (steps > reach) {
                reach = steps;
                reached.clear();
                neighbours.clear();
            }
            return steps == reach;
        }
    }
}
