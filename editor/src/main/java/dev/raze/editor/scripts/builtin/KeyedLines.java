package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.table.LineKeys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts lines, and drops repeated ones, by a part of each. */
final class KeyedLines {
    private static final int MOST_DIGITS = 10_000;

    /** A hyphen after a letter or a digit, as in {@code item-10}, is no minus sign. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?:(?<![\\p{L}\\d])-)?(?:\\d+(?:\\.\\d+)?|(?<![\\p{L}.])\\.\\d+)(?:[eE][-+]?\\d{1,3}(?!\\w))?");

    /** A null key is one that the line lacks. */
    private record Keyed<K>(SortableLine row, @Nullable K key) {}

    private final @Nullable LineKeys keys;
    private final Progress progress;
    private long room;
    private long comparisons;

    private KeyedLines(State state, Args args, int pattern, Context context) {
        keys = args.has(pattern) ? new LineKeys(args.query(pattern, state, context), state, context) : null;
        progress = context.progress();
    }

    static State sort(State state, Args args, Context context) {
        if (args.values().isEmpty()) {
            return LineReorderer.by(LineReorderer::sorted).run(state, args, context);
        }
        KeyedLines lines = new KeyedLines(state, args, 2, context);
        boolean reverse = args.flag(1);
        LineReorderer.Order order = args.flag(0)
                ? (reorderer, span, out) -> lines.sorted(reorderer, span, KeyedLines::firstNumber, reverse)
                        .forEach(out)
                : (reorderer, span, out) ->
                        lines.sorted(reorderer, span, key -> key, reverse).forEach(out);
        return LineReorderer.by(order).run(state, args, context);
    }

    static State unique(State state, Args args, Context context) {
        return LineReorderer.by(new KeyedLines(state, args, 0, context)::writeUnique)
                .run(state, args, context);
    }

    /** Lines with no key count as less than any other. */
    private <K extends Comparable<K>> List<SortableLine> sorted(
            LineReorderer reorderer, LineSpan span, Function<SortableLine, @Nullable K> read, boolean reverse) {
        List<Keyed<K>> rows = new ArrayList<>();
        room = SortableLine.budget();
        for (long number = span.first(); number <= span.last(); number++) {
            SortableLine row = reorderer.row(number);
            SortableLine key = keyOf(row, reorderer);
            take(2 * row.memory(), "there are too many lines to sort in memory; plain sort-lines has no limit");
            rows.add(new Keyed<>(row, key == null ? null : read.apply(key)));
        }
        rows.sort((one, other) -> reverse ? compare(other.key, one.key) : compare(one.key, other.key));
        return rows.stream().map(Keyed::row).toList();
    }

    /** Lines with no key all stay. */
    private void writeUnique(LineReorderer reorderer, LineSpan span, Consumer<SortableLine> out) {
        Set<SortableLine> seen = new HashSet<>();
        room = SortableLine.budget();
        for (long number = span.first(); number <= span.last(); number++) {
            SortableLine row = reorderer.row(number);
            SortableLine key = keyOf(row, reorderer);
            if (key == null || seen.add(key)) {
                out.accept(row);
                take(key == null ? 0 : key.memory(), "there are too many different lines to compare in memory");
            }
        }
    }

    /** For the row that was read last. */
    private @Nullable SortableLine keyOf(SortableLine row, LineReorderer reorderer) {
        if (keys == null) {
            return row;
        }
        byte[] key = keys.keyOf(reorderer.lastRead());
        return key == null ? null : new SortableLine(key, Ending.NONE);
    }

    private <K extends Comparable<K>> int compare(@Nullable K one, @Nullable K other) {
        if (++comparisons % 65_536 == 0) {
            progress.report(comparisons, 0);
        }
        return one == null || other == null ? Boolean.compare(one != null, other != null) : one.compareTo(other);
    }

    private void take(long memory, String refusal) {
        room -= memory;
        if (room < 0) {
            throw new Refusal(refusal);
        }
    }

    private static @Nullable BigDecimal firstNumber(SortableLine key) {
        Matcher number = NUMBER.matcher(Utf8.decode(key.bytes));
        if (!number.find()) {
            return null;
        }
        if (number.end() - number.start() > MOST_DIGITS) {
            throw new Refusal("a number has at most " + MOST_DIGITS + " digits");
        }
        return new BigDecimal(number.group());
    }
}
