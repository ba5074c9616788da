package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.StyledRow;
import java.util.List;

/** A list at the left of the panes. It takes keys only through an overlay of its own. */
public interface Sidebar {
    /** The columns that it would like, its border included. */
    int width();

    void resize(int width);

    /** Comes before a frame, for it to scroll to its chosen row. */
    void fit(int height);

    /** Its rows, from the top. It changes nothing. */
    List<StyledRow> rows(int width, int height);

    void clickRow(int row);

    void scroll(int rows);
}
