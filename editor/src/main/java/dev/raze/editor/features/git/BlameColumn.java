package dev.raze.editor.features.git;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.workbench.core.Ages;
import java.util.List;

/**
 * The author, age and subject before each line of one text.
 *
 * @param width in cells, without the rule that ends it
 */
record BlameColumn(BlameTracker tracker, Text text, int width, long now) implements VirtualText {
    private static final String RULE = "│";
    private static final int AGE_WIDTH = "12 months ago".length();

    @Override
    public List<Inlay> inlays(long start, long end) {
        String label = start == text.length() || !tracker.isKnown()
                ? ""
                : label(text.at(start).lineNumber());
        return List.of(new Inlay(start, Labels.fit(label, width) + RULE, Role.INLAY_HINT, false));
    }

    /** A wrapped line would run under the column. */
    @Override
    public boolean staysLevel() {
        return true;
    }

    private String label(long line) {
        CommitSummary commit = tracker.at(line);
        if (commit == null) {
            return "Not committed yet";
        }
        return Labels.fit(commit.author(), Math.min(width / 4, tracker.widestAuthor())) + " "
                + Labels.fit(Ages.between(commit.time(), now), Math.min(AGE_WIDTH, width / 3)) + " " + commit.subject();
    }
}
