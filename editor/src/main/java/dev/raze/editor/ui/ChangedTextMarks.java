package dev.raze.editor.ui;

import dev.raze.editor.change.Delta;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.Role;
import java.util.ArrayList;
import java.util.List;

/** Marks the text that an edit put in, for a preview. */
record ChangedTextMarks(Delta delta) implements Decorations {
    @Override
    public List<Mark> marks(long from, long to) {
        List<Mark> marks = new ArrayList<>();
        for (int part = delta.firstEndingAfter(from); part < delta.size() && delta.newFrom(part) <= to; part++) {
            marks.add(new Mark(delta.newFrom(part), delta.newTo(part), Role.CHANGED_TEXT));
        }
        return marks;
    }
}
