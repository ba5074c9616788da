package dev.raze.editor.workbench.core;

import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What has been entered in one kind of prompt, to go back through. */
public final class PromptHistory {
    public static final String SEARCHES = "search";
    public static final String PALETTE_LINES = "palette";
    public static final String SHELL_COMMANDS = "run";

    /** What the palette has run, by its name there. */
    public static final String COMMANDS = "command";

    /** The absolute paths of the files that were open. */
    public static final String FILES = "file";

    /** The kinds that outlive the editor, under these names. */
    public static final List<String> STORED = List.of(SEARCHES, PALETTE_LINES, SHELL_COMMANDS, COMMANDS, FILES);

    private static final int MOST_ENTRIES = 300;

    private List<String> entries = List.of();
    private List<String> unstored = List.of();
    private int position;
    private String draft = "";

    /** Two lists as one, oldest first, with each entry at its latest place, and without the oldest if they are too many. */
    public static List<String> joined(List<String> older, List<String> newer) {
        List<String> all = new ArrayList<>(older);
        all.removeAll(newer);
        all.addAll(newer);
        return all.subList(Math.max(0, all.size() - MOST_ENTRIES), all.size());
    }

    public void add(String entry) {
        if (!entry.isEmpty()) {
            entries = joined(entries, List.of(entry));
            unstored = joined(unstored, List.of(entry));
        }
        rewind();
    }

    /** Puts what earlier runs have stored before the entries so far. */
    public void addOlder(List<String> stored) {
        entries = joined(stored, entries);
        rewind();
    }

    /** What has been added since the last call. */
    public List<String> takeUnstored() {
        List<String> taken = unstored;
        unstored = List.of();
        return taken;
    }

    public List<String> newestFirst() {
        List<String> reversed = new ArrayList<>(entries);
        Collections.reverse(reversed);
        return reversed;
    }

    public void rewind() {
        position = entries.size();
    }

    /** The entry before or after the one shown. Past the newest comes what was being typed. */
    public String step(Dir dir, String shown) {
        if (position == entries.size()) {
            draft = shown;
        }
        do {
            position = Math.max(0, Math.min(entries.size(), position + (dir == Dir.LEFT ? -1 : 1)));
        } while (position > 0
                && position < entries.size()
                && entries.get(position).equals(shown));
        return position == entries.size() ? draft : entries.get(position);
    }
}
