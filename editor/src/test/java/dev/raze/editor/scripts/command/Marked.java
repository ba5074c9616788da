package dev.raze.editor.scripts.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Text with its selections drawn in it: {@code |} is a cursor, and {@code [two|]} or {@code [|two]} a selection with
 * its cursor at one end. A backslash makes the mark after it plain text. With no cursor drawn, it is at the start.
 */
public final class Marked {
    private static final String MARKS = "[|]";

    private Marked() {}

    /** The last selection is the primary one, and new lines end as the first line does. */
    public static State parse(String marked) {
        TextBuilder text = new TextBuilder();
        StringBuilder plain = new StringBuilder();
        List<Selection> selections = new ArrayList<>();
        long start = -1;
        long head = -1;
        for (int i = 0; i < marked.length(); i++) {
            char c = marked.charAt(i);
            if (MARKS.indexOf(c) < 0) {
                boolean escapes = c == '\\' && i + 1 < marked.length() && MARKS.indexOf(marked.charAt(i + 1)) >= 0;
                plain.append(escapes ? marked.charAt(++i) : c);
                continue;
            }
            long offset = text.append(plain.toString()).length();
            plain.setLength(0);
            if (c == '[') {
                start = offset;
            } else if (c == ']') {
                assertThat(head).as("the cursor of a selection in %s", marked).isIn(start, offset);
                selections.add(Selection.of(head == start ? offset : start, head));
                start = -1;
            } else if (start >= 0) {
                head = offset;
            } else {
                selections.add(Selection.at(offset));
            }
        }
        Text built = text.append(plain.toString()).build();
        State state = State.of(
                built, built.lineCount() == 1 ? Ending.LF : built.line().ending());
        return selections.isEmpty() ? state : state.select(Selections.of(selections, selections.size() - 1));
    }

    public static String draw(State state) {
        return draw(state.text(), state.selections());
    }

    public static String draw(Text text, Selections selections) {
        StringBuilder marked = new StringBuilder();
        long done = 0;
        for (Selection selection : selections.all()) {
            marked.append(escaped(text, done, selection.from()));
            String selected = escaped(text, selection.from(), selection.to());
            boolean forward = selection.head() > selection.anchor();
            marked.append(selection.isEmpty() ? "|" : forward ? "[" + selected + "|]" : "[|" + selected + "]");
            done = selection.to();
        }
        return marked.append(escaped(text, done, text.length())).toString();
    }

    private static String escaped(Text text, long from, long to) {
        return text.string(from, to).replace("[", "\\[").replace("|", "\\|").replace("]", "\\]");
    }
}
