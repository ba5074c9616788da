package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.StatusItem;
import java.util.List;

/** How a feature adds to a pane's status line. */
public interface StatusProvider {
    /** It changes nothing and starts no job. */
    List<StatusItem> items(ShownPane shown);
}
