package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;

/** One row of the screen outside the panes: of a prompt, a list, a message or the sidebar. */
public sealed interface StyledRow {
    /** As many keys with what they do as fit. */
    record Hints(List<Hint> hints) implements StyledRow {}

    /** Leaves what lies under it. */
    record Blank() implements StyledRow {}

    /** A row in the first columns only, with a border after it. */
    record Bordered(StyledRow row, int width) implements StyledRow {}

    record Hint(String key, String action) {}

    /** Pieces of text, each in its own style, on a row that is filled with the background's. */
    record Spans(List<Span> spans, Role background) implements StyledRow {}

    record Span(String text, Role role) {}

    record Message(String text, Role role) implements StyledRow {
        private static final int MOST_LINES = 4;

        /** This message broken at spaces into lines that fit, so that a cause or a question is never cut off. */
        public List<StyledRow> wrapped(int width) {
            List<StyledRow> lines = new ArrayList<>();
            String line = "";
            for (String word : text.split(" ", -1)) {
                boolean full = !line.isEmpty() && Clusters.width(line + " " + word) >= width;
                if (full && lines.size() < MOST_LINES - 1) {
                    lines.add(new Message(line, role));
                    line = word;
                } else {
                    line = line.isEmpty() ? word : line + " " + word;
                }
            }
            lines.add(new Message(line, role));
            return lines;
        }
    }

    /**
     * A line being typed.
     *
     * @param beforeCursor the start of the value, up to the cursor
     * @param beforeAnchor the same, up to the other end of the selection
     * @param note shown at the right, such as a count
     */
    record Field(String label, String value, String beforeCursor, String beforeAnchor, Message note)
            implements StyledRow {}

    /**
     * A row of a list to pick from.
     *
     * @param matched the indexes of the label's chars that the filter matched
     * @param column where the detail starts, unless the label reaches further
     * @param key shown at the right
     */
    record Choice(String label, List<Integer> matched, int column, String detail, String key, boolean chosen)
            implements StyledRow {
        public static Choice plain(String label) {
            return new Choice(label, List.of(), 0, "", "", false);
        }

        /** The matched chars of a label as offsets in bytes. */
        static List<Long> offsets(String label, List<Integer> matched) {
            List<Long> offsets = new ArrayList<>();
            for (int index : matched) {
                offsets.add((long) Utf8.encode(label.substring(0, index)).length);
            }
            return offsets;
        }
    }
}
