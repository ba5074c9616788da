package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.change.Delta;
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
