package dev.raze.editor.display.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything on the screen, as a value. */
public record Scene(
        Rect screen,
        @Nullable TabBar tabs,
        @Nullable SidebarView sidebar,
        List<PaneView> panes,
        List<StyledRow> footers) {
    /** What the tab bar and the footers leave for the panes. */
    public static Rect paneArea(Rect screen, boolean tabs, int footers) {
        int top = tabs ? 1 : 0;
        return screen.rows(top, screen.height() - top - footers);
    }

    public Frame draw(Theme theme) {
        Frame frame = new Frame(screen.width(), screen.height());
        Canvas canvas = new Canvas(frame, screen, theme);
        if (!theme.style(Role.TEXT).equals(Style.PLAIN)) {
            canvas.fill(" ", theme.style(Role.TEXT));
        }
        if (tabs != null && screen.height() > footers.size()) {
            tabs.draw(canvas.row(0));
        }
        if (sidebar != null) {
            sidebar.draw(canvas);
        }
        for (PaneView pane : panes) {
            pane.draw(canvas);
        }
        for (PaneView pane : panes) {
            pane.drawPopups(canvas.in(screen.rows(0, screen.height() - footers.size())));
        }
        int y = screen.height() - footers.size();
        for (StyledRow footer : footers) {
            StyledRowPainter.draw(canvas.row(y++), footer);
        }
        return frame;
    }
}
