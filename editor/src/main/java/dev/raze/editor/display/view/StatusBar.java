package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;
import java.util.ArrayList;
import java.util.List;

/**
 * A pane's status line.
 *
 * @param name the file's name with its marks
 * @param items most important first; a narrow pane drops the last facts
 */
public record StatusBar(String name, List<StatusItem> items, boolean focused) {
    private static final int ROOM_FOR_NAME = 16;

    void draw(Canvas canvas) {
        Style style = canvas.style(focused ? Role.STATUS : Role.STATUS_INACTIVE);
        canvas.fill(" ", style);
        int start = 1;
        List<String> facts = new ArrayList<>();
        for (StatusItem item : items) {
            if (item.badge() == null) {
                facts.add(item.text());
            } else {
                start = canvas.write(start - 1, " " + item.text() + " ", canvas.style(item.badge())) + 1;
            }
        }
        int room = canvas.width() - start - Math.min(ROOM_FOR_NAME, Clusters.width(name));
        StringBuilder shown = new StringBuilder();
        for (String fact : facts) {
            if (shown.length() > 0 && Clusters.width(shown + fact) + 3 > room) {
                break;
            }
            shown.append("  ").append(fact);
        }
        int factsStart = canvas.width() - Clusters.width(shown.toString()) - 1;
        canvas.write(factsStart, shown.toString(), style);
        canvas.columns(start, factsStart - start).writeTail(name, style);
    }
}
