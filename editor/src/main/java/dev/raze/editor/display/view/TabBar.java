package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;
import java.util.List;

/**
 * The names of the open buffers. Where they do not all fit, each end counts the tabs beyond it.
 *
 * @param first the tab at the left edge
 */
public record TabBar(List<String> names, int active, int first) {
    /** This bar, scrolled as little as shows the active tab and leaves no needless gap. */
    public TabBar fitted(int width) {
        int start = Math.max(0, Math.min(first, active));
        while (start < active && new TabBar(names, active, start).end(width) <= active) {
            start++;
        }
        while (start > 0 && new TabBar(names, active, start - 1).end(width) == names.size()) {
            start--;
        }
        return new TabBar(names, active, start);
    }

    /** The tab at a column, or -1. A count stands for the nearest tab that it hides. */
    public int tabAt(int x, int width) {
        int end = end(width);
        int right = Clusters.width(countBefore());
        if (x < right) {
            return first - 1;
        }
        for (int i = first; i < end; i++) {
            right += Clusters.width(label(i));
            if (x < right) {
                return i;
            }
        }
        return end < names.size() ? end : -1;
    }

    void draw(Canvas canvas) {
        canvas.fill(" ", canvas.style(Role.TAB));
        int end = end(canvas.width());
        int x = canvas.write(0, countBefore(), canvas.style(Role.HINT_KEY));
        for (int i = first; i < end; i++) {
            x = canvas.write(x, label(i), canvas.style(i == active ? Role.TAB_ACTIVE : Role.TAB));
        }
        canvas.write(canvas.width() - Clusters.width(countFrom(end)), countFrom(end), canvas.style(Role.HINT_KEY));
    }

    /** The first tab that does not fit whole. One tab is always shown. */
    private int end(int width) {
        int x = Clusters.width(countBefore() + label(first));
        int end = first + 1;
        while (end < names.size() && x + Clusters.width(label(end) + countFrom(end + 1)) <= width) {
            x += Clusters.width(label(end++));
        }
        return end;
    }

    private String countBefore() {
        return first == 0 ? "" : "‹" + first + " ";
    }

    private String countFrom(int end) {
        return end == names.size() ? "" : " " + (names.size() - end) + "›";
    }

    private String label(int index) {
        return " " + names.get(index) + " ";
    }
}
