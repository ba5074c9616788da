package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the values of TOML. Any later line may add to a table, so the tables are visited last. */
final class TomlReader extends TomlTokens {
    /** How a key came to exist, which decides what may still add to it. */
    private enum Definition {
        /** Only as part of a longer heading. */
        IMPLIED,
        HEADING,
        /** The latest table of an array of tables. */
        REPEATED_HEADING,
        DOTTED_KEY,
        VALUE
    }

    private static final class Entry {
        final KeyPath path;
        final Map<String, Entry> keys = new HashMap<>();
        Definition definition;
        long start;
        long from = DataValue.SCATTERED;
        long to;
        DataValue.@Nullable Adder adder;

        Entry(KeyPath path, Definition definition) {
            this.path = path;
            this.definition = definition;
        }
    }

    /** One name of a dotted key, and its range. */
    private record Part(String name, long from, long to) {}

    private final ValueVisitor visitor;
    private final Entry root = new Entry(KeyPath.ROOT, Definition.HEADING);
    private final List<Entry> tables = new ArrayList<>(List.of(root));
    private int depth;

    TomlReader(Text text, ValueVisitor visitor, Progress progress) {
        super(text, progress);
        this.visitor = visitor;
    }

    void read() {
        root.adder = (key, value) ->
                tables.size() == 1 ? appendLine(pairOf(key, value)) : ValueEdit.inserting(0, pairOf(key, value) + "\n");
        Entry section = root;
        for (skipEmptyLines(); position < length; skipEmptyLines()) {
            if (peek() == '[') {
                section = heading();
            } else {
                section.from = section.from == section.to ? position : section.from;
                pair(section, false);
                section.to = position;
            }
            skipComment();
            if (position < length && !takeEnding()) {
                throw expected("the end of the line");
            }
        }
        for (Entry table : tables) {
            visitor.visit(DataValue.container(table.path, table.start, table.from, table.to, "a table", table.adder));
        }
    }

    private Entry heading() {
        long start = position;
        boolean repeats = take("[[") || !take("[");
        List<Part> parts = dottedKey();
        expect(repeats ? "]]" : "]");
        List<Entry> way = new ArrayList<>(List.of(root));
        for (Part part : parts.subList(0, parts.size() - 1)) {
            Entry table = tableIn(way.get(way.size() - 1), part);
            requireNew(table.definition != Definition.VALUE, part);
            way.add(table);
        }
        Entry section = define(way.get(way.size() - 1), parts.get(parts.size() - 1), repeats);
        long end = position;
        section.start = start;
        section.from = end;
        section.to = end;
        section.adder = (key, value) -> ValueEdit.inserting(lineEnd(end), "\n" + pairOf(key, value));
        for (int i = 1; i < way.size(); i++) {
            Part last = parts.get(i - 1);
            if (way.get(i).definition == Definition.IMPLIED) {
                way.get(i).adder = (key, value) -> ValueEdit.inserting(
                        lineEnd(section.to), "\n\n[" + string(parts.get(0).from, last.to) + "]\n" + pairOf(key, value));
            }
        }
        return section;
    }

    private Entry define(Entry parent, Part part, boolean repeats) {
        if (!repeats) {
            Entry table = tableIn(parent, part);
            requireNew(table.definition == Definition.IMPLIED, part);
            table.definition = Definition.HEADING;
            return table;
        }
        Entry previous = parent.keys.get(part.name);
        requireNew(previous == null || previous.definition == Definition.REPEATED_HEADING, part);
        KeyPath path = parent.path.occurrence(part.name, previous == null ? 0 : previous.path.index() + 1);
        Entry table = new Entry(path, Definition.REPEATED_HEADING);
        parent.keys.put(part.name, table);
        tables.add(table);
        return table;
    }

    private Entry tableIn(Entry parent, Part part) {
        return parent.keys.computeIfAbsent(part.name, name -> {
            Entry table = new Entry(parent.path.key(name), Definition.IMPLIED);
            tables.add(table);
            return table;
        });
    }

    private void pair(Entry owner, boolean isInline) {
        long start = position;
        List<Part> parts = dottedKey();
        expect("=");
        skipBlanks();
        List<Entry> way = new ArrayList<>(List.of(owner));
        for (Part part : parts.subList(0, parts.size() - 1)) {
            Entry table = tableIn(way.get(way.size() - 1), part);
            requireNew(table.definition == Definition.IMPLIED || table.definition == Definition.DOTTED_KEY, part);
            table.definition = Definition.DOTTED_KEY;
            way.add(table);
        }
        Entry parent = way.get(way.size() - 1);
        Part last = parts.get(parts.size() - 1);
        KeyPath path = parent.path.key(last.name);
        requireNew(parent.keys.put(last.name, new Entry(path, Definition.VALUE)) == null, last);
        depth += parts.size() - 1;
        value(path, start);
        depth -= parts.size() - 1;
        long end = position;
        // A new key of any of these tables follows this one, and repeats the dotted names that lead there.
        for (int i = 0; i < way.size(); i++) {
            long prefixEnd = parts.get(i).from;
            way.get(i).adder = (key, value) -> {
                String pair = string(start, prefixEnd) + pairOf(key, value);
                return isInline
                        ? ValueEdit.inserting(end, ", " + pair)
                        : ValueEdit.inserting(lineEnd(end), "\n" + indentBefore(start) + pair);
            };
        }
    }

    private void value(KeyPath path, long start) {
        long from = position;
        checkDepth(++depth);
        if (take("[")) {
            for (long count = 0; hasItem("]", count); count++) {
                value(path.element(count), position);
            }
            visitor.visit(DataValue.container(path, start, from, position, "an array", null));
        } else if (take("{")) {
            Entry table = new Entry(path, Definition.VALUE);
            table.adder = (key, value) -> ValueEdit.inserting(from + 1, pairOf(key, value));
            for (long count = 0; hasItem("}", count); count++) {
                pair(table, true);
            }
            visitor.visit(DataValue.container(path, start, from, position, "a table", table.adder));
        } else {
            skipScalar();
            long to = position;
            visitor.visit(DataValue.scalar(path, start, from, to, value -> written(from, to, value)));
        }
        depth--;
    }

    /** Moves to the next item of an array or an inline table, or past its end. */
    private boolean hasItem(String close, long count) {
        skipEmptyLines();
        if (count > 0 && !sees(close) && !take(",")) {
            throw expected("',' or '" + close + "'");
        }
        skipEmptyLines();
        return !take(close);
    }

    private List<Part> dottedKey() {
        List<Part> parts = new ArrayList<>();
        do {
            skipBlanks();
            long from = position;
            parts.add(new Part(key(), from, position));
            checkDepth(parts.size());
            skipBlanks();
        } while (take("."));
        return parts;
    }

    private void requireNew(boolean isNew, Part part) {
        if (!isNew) {
            throw error(part.from, "the key " + writtenKey(part.name) + " is already defined");
        }
    }

    private static String pairOf(String key, String value) {
        return writtenKey(key) + " = " + QuotedStrings.quote(value);
    }
}
