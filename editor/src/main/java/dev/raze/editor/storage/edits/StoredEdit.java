package dev.raze.editor.storage.edits;

import java.util.BitSet;

/**
 * A project edit, as its log last described it.
 *
 * @param id what the names of its files begin with; a later edit's sorts later
 * @param time in milliseconds since 1970
 * @param size how many steps it has
 * @param inEffect the steps that have been made and not taken back. If it was cut short, some of them may not have been.
 */
public record StoredEdit(String id, String title, long time, int files, int size, Stage stage, BitSet inEffect) {
    /** What was last done with it. */
    public enum Stage {
        CUT_SHORT,
        APPLIED,
        UNDONE
    }

    /** At most 40 characters, to leave room for the rest of a message. */
    public String shortTitle() {
        return title.replaceFirst("(?s)^(.{39}).{2,}", "$1…");
    }

    public boolean canBeUndone() {
        return !inEffect.isEmpty();
    }
}
