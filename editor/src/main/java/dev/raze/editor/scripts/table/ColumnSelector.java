package dev.raze.editor.scripts.table;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Round;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Selects one column of the table that the whole text is. */
final class ColumnSelector {
    private static final String SEPARATORS = ",;\t";

    /** The first line with which Excel names the separator. */
    private static final Pattern DECLARATION = Pattern.compile("\\A\\uFEFF?(?:sep=([\\t -~])(?:\\r\\n|\\r|\\n))?");

    private static final int LONGEST_DECLARATION = 10;

    private final SlidingReader reader;
    private final Context context;

    private ColumnSelector(State state, Context context) {
        reader = new SlidingReader(state.text(), context.progress());
        this.context = context;
    }

    static State select(State state, Args args, Context context) {
        ColumnSelector selector = new ColumnSelector(state, context);
        String name = args.get(0, Object.class) instanceof String given ? given.strip() : null;
        TableSample table = selector.sample(args.has(1) ? args.string(1) : null, name);
        List<Selection> fields = name != null ? selector.named(table, name) : selector.numbered(table, args.count());
        Round round = state.round();
        return state.select(
                        fields.isEmpty()
                                ? Selections.at(state.text().length()).as(Selections.Kind.NOWHERE)
                                : Selections.of(fields, 0).as(Selections.Kind.PLACES))
                .inRound(round == null ? null : round.unnumbered());
    }

    private TableSample sample(@Nullable String separator, @Nullable String name) {
        if (separator != null && !separator.matches("[\\t -~&&[^\"]]")) {
            throw new Failure("a separator is one ASCII character, and no quote");
        }
        Matcher declared = DECLARATION.matcher(reader.string(0, Math.min(reader.length, LONGEST_DECLARATION)));
        long start = declared.find() ? Utf8.encode(declared.group()).length : 0;
        String candidates = separator != null ? separator : Objects.requireNonNullElse(declared.group(1), SEPARATORS);
        List<TableSample> samples = candidates
                .chars()
                .mapToObj(one -> new TableSample(reader, (char) one, start))
                .toList();
        long best = samples.stream().mapToLong(TableSample::fit).max().orElseThrow();
        List<TableSample> fitting =
                samples.stream().filter(sample -> sample.fit() == best).toList();
        List<TableSample> withName = fitting.stream()
                .filter(sample -> name != null && sample.heading(name) != null)
                .toList();
        List<TableSample> left = withName.isEmpty() ? fitting : withName;
        if (best > 0 && left.size() > 1) {
            throw new Failure("the separator may be " + quoted(left.get(0)) + " or " + quoted(left.get(1))
                    + "; give it after the column");
        }
        // In a single column any separator will do that does not cut the heading.
        return best > 0
                ? left.get(0)
                : left.stream().min(Comparator.comparingInt(TableSample::width)).orElseThrow();
    }

    private List<Selection> named(TableSample table, String name) {
        TableSample.Row heading = table.heading(name);
        if (heading == null) {
            throw table.noHeading(name);
        }
        List<Integer> columns = heading.columnsNamed(name);
        int index = columns.get(0);
        if (columns.size() > 1) {
            throw new Failure("columns " + (index + 1) + " and " + (columns.get(1) + 1) + " are both named '" + name
                    + "'; give the number");
        }
        return fields(
                new RecordReader(reader, table.separator, heading.end()),
                index,
                heading.values().size());
    }

    private List<Selection> numbered(TableSample table, long number) {
        if (number == 0) {
            throw new Failure("columns count from 1");
        }
        TableSample.Row title = table.title();
        if (title != null) {
            context.warnOfText("the text down to line " + title.line() + " is taken as a title, and left out");
        }
        return fields(new RecordReader(reader, table.separator, table.afterTitle()), number - 1, Integer.MAX_VALUE);
    }

    /** A record with more than {@code widest} fields has a stray separator, which may lie before the column. */
    private List<Selection> fields(RecordReader records, long index, int widest) {
        List<Selection> fields = new ArrayList<>();
        long tooShort = 0;
        long firstShort = 0;
        while (records.advance()) {
            for (int extra = widest; extra < records.width(); extra++) {
                if (!records.value(extra).isEmpty()) {
                    throw new Failure("line " + records.line() + " has " + records.width()
                            + " fields and the heading has " + widest
                            + "; put quotes around a field that holds the separator, or give the column's number");
                }
            }
            if (index < records.width()) {
                fields.add(records.field((int) index));
            } else if (records.width() > 0 && tooShort++ == 0) {
                firstShort = records.line();
            }
        }
        if (tooShort > 0 && fields.isEmpty()) {
            throw new Failure("no record has a field " + (index + 1));
        }
        if (tooShort > 0) {
            context.warnOfText("line " + firstShort + " has no field " + (index + 1) + ", and is left out"
                    + (tooShort > 1 ? " with " + (tooShort - 1) + " more" : ""));
        }
        return fields;
    }

    private static String quoted(TableSample sample) {
        return sample.separator == '\t' ? "\"\\t\"" : "\"" + sample.separator + "\"";
    }
}
