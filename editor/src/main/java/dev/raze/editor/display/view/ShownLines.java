package dev.raze.editor.display.view;

/** Which lines of a text a pane shows, by their numbers from 0. It is asked a few times for each row of each frame. */
public interface ShownLines {
    /** The answer when no line on that side is shown. */
    long NONE = -1;

    ShownLines ALL = new ShownLines() {
        @Override
        public long atOrAfter(long line) {
            return line;
        }

        @Override
        public long atOrBefore(long line) {
            return line;
        }
    };

    /** The first shown line from this one down. {@link #NONE}, or any number past the text's end, says there is none. */
    long atOrAfter(long line);

    /** The first shown line from this one up, or {@link #NONE}. */
    long atOrBefore(long line);

    default boolean shows(long line) {
        return atOrAfter(line) == line;
    }

    /** The line that stands for this one on the screen, as the first line of a fold does for the others. */
    default long standIn(long line) {
        return line;
    }

    /** The lines that both show. */
    default ShownLines and(ShownLines other) {
        return this == ALL ? other : other == ALL ? this : new Both(this, other);
    }

    /** See {@link #and}. */
    record Both(ShownLines one, ShownLines other) implements ShownLines {
        @Override
        public long standIn(long line) {
            return other.standIn(one.standIn(line));
        }

        @Override
        public long atOrAfter(long line) {
            long found = one.atOrAfter(line);
            while (found != NONE && !other.shows(found)) {
                found = other.atOrAfter(found);
                found = found == NONE ? NONE : one.atOrAfter(found);
            }
            return found;
        }

        @Override
        public long atOrBefore(long line) {
            long found = one.atOrBefore(line);
            while (found != NONE && !other.shows(found)) {
                found = other.atOrBefore(found);
                found = found == NONE ? NONE : one.atOrBefore(found);
            }
            return found;
        }
    }
}
