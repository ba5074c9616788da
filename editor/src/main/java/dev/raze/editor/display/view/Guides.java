package dev.raze.editor.display.view;

/**
 * Faint vertical lines in the blank cells of a pane.
 *
 * @param indent the columns between two indent guides, or 0 for none
 * @param ruler how many columns lie left of the ruler, or 0 for none
 */
public record Guides(int indent, int ruler) {
    private static final String LINE = "│";

    /**
     * Draws on the rows of a text that is drawn already, and scrolled sideways by {@code left} columns. It goes upwards,
     * since an empty row continues the guides of the row below it.
     */
    void draw(Canvas text, long left) {
        int depth = 0;
        for (int y = text.height() - 1; y >= 0; y--) {
            Canvas row = text.row(y);
            int first = row.nextFilled(0);
            if (ruler > left && ruler - left < row.width() && row.nextFilled((int) (ruler - left)) == row.width()) {
                row.overprint((int) (ruler - left), LINE, Role.GUIDE);
            }
            depth = first < row.width() ? first : depth;
            for (int x = 0; indent > 0 && x < depth; x++) {
                if ((x + left) % indent == 0) {
                    row.overprint(x, LINE, Role.GUIDE);
                }
            }
        }
    }
}
