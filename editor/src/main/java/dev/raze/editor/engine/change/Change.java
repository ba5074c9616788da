package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.Text;

/** One edit, of any number of parts: the text before, the text after, and where they differ. */
public record Change(Text before, Text after, Delta delta) {
    public static Builder on(Text text) {
        return new Builder(text);
    }

    public Change inverse() {
        return new Change(after, before, delta.inverse());
    }

    /** Gathers parts in order, at their offsets in the old text. The cursor goes from each to the next. */
    public static final class Builder {
        private final Text before;
        private final Delta.Builder delta = new Delta.Builder();
        private Text after;

        private Builder(Text text) {
            before = text;
            after = text;
        }

        public Builder replace(long from, long to, Text inserted) {
            long shift = delta.shift();
            delta.add(from, to, inserted.length());
            if (from < to || inserted.length() > 0) {
                after = after.replace(from + shift, to + shift, inserted);
            }
            return this;
        }

        /** The new offset of an old one that is at or after every part so far. */
        public long shifted(long offset) {
            return offset + delta.shift();
        }

        public Change build() {
            return new Change(before, after, delta.build());
        }
    }
}
