package dev.raze.editor.workbench.core;

import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;

/** What has been entered in one kind of prompt, to go back through. */
public final class PromptHistory {
    private static final int MOST_ENTRIES = 100;

    private final List<String> entries = new ArrayList<>();
    private int position;
    private String draft = "";

    public void add(String entry) {
        if (!entry.isEmpty()) {
            entries.remove(entry);
            entries.add(entry);
            entries.subList(0, Math.max(0, entries.size() - MOST_ENTRIES)).clear();
        }
        rewind();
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
