package dev.raze.editor.engine.data;

import org.jspecify.annotations.Nullable;

/**
 * The way from a document's root to one value. Its last step is a name, an index, or both: the nth of the XML elements or
 * TOML tables with that name.
 */
public record KeyPath(@Nullable KeyPath parent, @Nullable String name, long index) {
    static final long NO_INDEX = -1;
    static final KeyPath ROOT = new KeyPath(null, null, NO_INDEX);

    KeyPath key(String key) {
        return new KeyPath(this, key, NO_INDEX);
    }

    KeyPath element(long number) {
        return new KeyPath(this, null, number);
    }

    KeyPath occurrence(String key, long number) {
        return new KeyPath(this, key, number);
    }

    /** How many steps it has. */
    public int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    /** As a script would write it for a format. The first of repeated names has no index. */
    public String writtenFor(DataFormat format) {
        if (parent == null) {
            return "";
        }
        String before = parent.writtenFor(format);
        if (name == null) {
            return before + "[" + index + "]";
        }
        String key = needsQuotes(name, format) ? QuotedStrings.quote(name) : name;
        return (before.isEmpty() ? key : before + "." + key) + (index > 0 ? "[" + index + "]" : "");
    }

    private static boolean needsQuotes(String name, DataFormat format) {
        for (String part : format.joinsNames() ? name.split("\\.", -1) : new String[] {name}) {
            if (part.isEmpty() || part.chars().anyMatch(unit -> unit <= ' ' || ".[]\"".indexOf(unit) >= 0)) {
                return true;
            }
        }
        return !QuotedStrings.isPrintable(name);
    }
}
