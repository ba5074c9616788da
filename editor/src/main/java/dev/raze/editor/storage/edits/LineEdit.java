package dev.raze.editor.storage.edits;

/**
 * One change of a review: whole lines of a file, and the lines that take their place. Its text is in the
 * {@link FilePatch}'s excerpts, where the line above, the old lines, the new lines and the line below follow each other.
 *
 * @param offset where the old lines start in the file
 * @param focus how many bytes from there are the same in the new lines
 * @param line the number of the first old line, from 0
 */
public record LineEdit(
        long offset,
        long focus,
        long line,
        long removedLines,
        long addedLines,
        long aboveAt,
        long removedAt,
        long addedAt,
        long belowAt,
        long end) {
    public boolean hasLineAbove() {
        return aboveAt < removedAt;
    }

    public boolean hasLineBelow() {
        return belowAt < end;
    }

    /** How many rows it takes in the list. */
    public long height() {
        return (hasLineAbove() ? 1 : 0) + removedLines + addedLines + (hasLineBelow() ? 1 : 0);
    }
}
