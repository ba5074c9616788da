package dev.raze.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table, each row as soon as it is known. */
final class MarkdownTable {
    /** Prints the caption and the heading. */
    MarkdownTable(String caption, String... columns) {
        this(caption, List.of(columns));
    }

    MarkdownTable(String caption, List<String> columns) {
        System.out.println("\n" + caption + "\n");
        row(columns);
        System.out.println("|---|" + "--:|".repeat(columns.size() - 1));
    }

    void row(Object... cells) {
        row(Arrays.asList(cells));
    }

    /** A double gets about three digits, and NaN stands for a figure that was not measured. */
    void row(List<?> cells) {
        System.out.println(cells.stream().map(MarkdownTable::format).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String format(Object cell) {
        if (cell instanceof Double value) {
            int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
            return value.isNaN() ? "-" : String.format(Locale.ROOT, "%,." + decimals + "f", value);
        }
        return cell instanceof Number ? String.format(Locale.ROOT, "%,d", cell) : cell.toString();
    }
}
