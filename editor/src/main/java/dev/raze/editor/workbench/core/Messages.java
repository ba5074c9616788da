package dev.raze.editor.workbench.core;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the editor says at the bottom of the screen, until the next key. */
public final class Messages {
    private StyledRow.@Nullable Message current;

    private Supplier<StyledRow.@Nullable Message> aboutCursor = () -> null;

    public void info(String text) {
        current = new StyledRow.Message(text, Role.MESSAGE);
    }

    /** An error that is still shown stays, in front of this one. */
    public void error(String text) {
        StyledRow.Message shown = current;
        String all =
                shown != null && shown.role() == Role.ERROR && !shown.text().contains(text)
                        ? shown.text() + "; " + text
                        : text;
        current = new StyledRow.Message(all, Role.ERROR);
    }

    /** Shows the first, and counts the others. */
    public void error(List<String> problems) {
        if (!problems.isEmpty()) {
            error(problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""));
        }
    }

    public StyledRow.@Nullable Message current() {
        return current;
    }

    /** Sets what says a line about the cursor's place, while there is nothing else to say. */
    public void describeCursorBy(Supplier<StyledRow.@Nullable Message> description) {
        aboutCursor = description;
    }

    public StyledRow.@Nullable Message aboutCursor() {
        return aboutCursor.get();
    }

    public void clear() {
        current = null;
    }
}
