package dev.raze.editor.scripts.table;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first records of a text as one separator cuts them: how well that fits, and where the heading is. */
final class TableSample {
    private static final int MOST_ROWS = 200;
    private static final int MOST_NAMED = 8;

    /** A record that is not an empty line. The next one starts at {@code end}. */
    record Row(List<String> values, long line, long end, boolean beforeEmptyLine) {
        /** The fields with a name, from 0. Case counts only if some field has it as given. */
        List<Integer> columnsNamed(String name) {
            boolean exact = values.contains(name);
            return IntStream.range(0, values.size())
                    .filter(index -> exact
                            ? values.get(index).equals(name)
                            : values.get(index).equalsIgnoreCase(name))
                    .boxed()
                    .toList();
        }

        long filled() {
            return values.stream().filter(value -> !value.isEmpty()).count();
        }
    }

    final char separator;
    private final long start;
    private final List<Row> rows = new ArrayList<>();

    /** The commonest number of fields, among the records that have the separator. */
    private final int width;

    private @Nullable Failure malformed;

    TableSample(SlidingReader reader, char separator, long start) {
        this.separator = separator;
        this.start = start;
        RecordReader records = new RecordReader(reader, separator, start);
        try {
            while (rows.size() < MOST_ROWS && records.advance()) {
                if (records.width() > 0) {
                    List<String> values = IntStream.range(0, records.width())
                            .mapToObj(records::value)
                            .toList();
                    rows.add(new Row(values, records.line(), records.end(), Ending.isCrOrLf(reader.at(records.end()))));
                }
            }
        } catch (Failure e) {
            malformed = e;
        }
        width = rows.stream()
                .map(row -> row.values.size())
                .filter(size -> size > 1)
                .distinct()
                .max(Comparator.comparingLong(this::rowsOfWidth).thenComparing(Comparator.naturalOrder()))
                .orElse(1);
    }

    int width() {
        return width;
    }

    /** How many records speak for this separator. A stray one in a single column counts for nothing. */
    long fit() {
        long agreeing = width == 1 ? 0 : rowsOfWidth(width);
        boolean isStray = agreeing > 0
                && rows.get(0).values.size() == 1
                && (agreeing == 1 || 2 * agreeing < rows.size() - firstFullRow());
        return isStray ? 0 : agreeing;
    }

    /** The last line of a title above the table, if there is one. */
    @Nullable
    Row title() {
        Row title = null;
        for (Row row : rows.subList(0, firstFullRow())) {
            if (fit() > 0 && (row.values.size() == 1 || row.beforeEmptyLine || (row.filled() == 0 && title != null))) {
                title = row;
            }
        }
        return title;
    }

    /** Where the records start. */
    long afterTitle() {
        Row title = title();
        return title == null ? start : title.end;
    }

    /** The record with a field of this name, at or above the first that fills the table's width. */
    @Nullable
    Row heading(String name) {
        for (int index = Math.min(firstFullRow(), rows.size() - 1); index >= 0; index--) {
            Row row = rows.get(index);
            if (!row.columnsNamed(name).isEmpty() && (row.values.size() > 1 || fit() == 0)) {
                return row;
            }
        }
        return null;
    }

    /** Why there is no {@link #heading} of this name. */
    Failure noHeading(String name) {
        if (rows.isEmpty()) {
            return malformed != null ? malformed : new Failure("there is no heading, since the text is empty");
        }
        Row heading = rows.get(firstFullRow());
        String names = heading.values.stream()
                .limit(MOST_NAMED)
                .map(value -> "'" + value + "'")
                .collect(Collectors.joining(", "));
        return new Failure(Spelling.unknown("column", name, heading.values) + "; the heading in line " + heading.line
                + " has " + names + (heading.values.size() > MOST_NAMED ? " and more" : ""));
    }

    /** A title may be padded with separators, but fills only one field. */
    private int firstFullRow() {
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).values.size() >= width
                        && (width == 1 || rows.get(index).filled() > 1))
                .findFirst()
                .orElse(0);
    }

    private long rowsOfWidth(int size) {
        return rows.stream().filter(row -> row.values.size() == size).count();
    }
}
