package dev.raze.editor.display.view;

import java.util.List;

/** A list as it is drawn beside the panes, with a border in its last column. */
public record SidebarView(Rect area, List<StyledRow> rows) {
    void draw(Canvas screen) {
        Canvas list = screen.in(area).columns(0, area.width() - 1);
        for (int y = 0; y < rows.size(); y++) {
            StyledRowPainter.draw(list.row(y), rows.get(y));
        }
        screen.in(area).columns(area.width() - 1, 1).fill("│", screen.style(Role.BORDER));
    }
}
