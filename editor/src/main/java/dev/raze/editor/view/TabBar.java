package dev.raze.editor.view;

import dev.raze.editor.text.Clusters;
import java.util.List;

/** The names of the open buffers, scrolled so that the active one shows. */
public record TabBar(List<String> names, int active) {
    /** The tab at a column, or -1. */
    public int tabAt(int x, int width) {
        int end = -hidden(width);
        for (int i = 0; i < names.size(); i++) {
            end += Clusters.width(label(i));
            if (x < end) {
                return i;
            }
        }
        return -1;
    }

    void draw(Canvas canvas) {
        canvas.fill(" ", canvas.style(Role.TAB));
        int x = -hidden(canvas.width());
        for (int i = 0; i < names.size(); i++) {
            x = canvas.write(x, label(i), canvas.style(i == active ? Role.TAB_ACTIVE : Role.TAB));
        }
    }

    private int hidden(int width) {
        int end = 0;
        for (int i = 0; i <= active; i++) {
            end += Clusters.width(label(i));
        }
        return Math.max(0, end - width);
    }

    private String label(int index) {
        return " " + names.get(index) + " ";
    }
}
