package dev.raze.editor.features.review;

import dev.raze.raz.Dir;
import org.jspecify.annotations.Nullable;

/** Which item of the review list is chosen, and which rows are in view. */
final class ReviewCursor {
    private final Review review;
    private int chosen;
    private long top;
    private int height = 1;

    ReviewCursor(Review review) {
        this.review = review;
    }

    int index() {
        return chosen;
    }

    @Nullable
    ReviewItem item() {
        return chosen < review.shown().size() ? review.shown().get(chosen) : null;
    }

    long top() {
        return top;
    }

    int height() {
        return height;
    }

    void resize(int rows) {
        if (rows != height) {
            height = rows;
            choose(chosen);
        }
    }

    /** Scrolls to show all of the item, or its start if it is too tall. */
    void choose(int index) {
        ReviewItems items = review.shown();
        chosen = Math.max(0, Math.min(items.size() - 1, index));
        ReviewItem item = item();
        if (item == null) {
            top = 0;
            return;
        }
        // The top row always shows a heading, and so hides whatever else is there.
        long first = items.firstRow(chosen) - (item.hasHeading() ? 0 : 1);
        top = Math.min(first, Math.max(top, items.firstRow(chosen + 1) - height));
    }

    /** Chooses the first item of the next file, or of this one or the one before. */
    void stepByFile(Dir dir) {
        int step = dir == Dir.RIGHT ? 1 : -1;
        for (int index = chosen + step; index >= 0 && index < review.shown().size(); index += step) {
            if (review.shown().get(index).hasHeading()) {
                choose(index);
                return;
            }
        }
    }

    /** The choice stays in view. At an end of the list it moves there. */
    void scroll(long rows) {
        ReviewItems items = review.shown();
        long target = Math.max(0, Math.min(items.firstRow(items.size()) - height, top + rows));
        if (target == top) {
            chosen = rows < 0 ? 0 : Math.max(0, items.size() - 1);
            return;
        }
        top = target;
        chosen = Math.max(items.at(top + 1), Math.min(chosen, items.at(top + height - 2)));
    }
}
