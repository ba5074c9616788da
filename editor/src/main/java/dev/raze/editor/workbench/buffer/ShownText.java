package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.change.Selections;

/** The parts of one version of a text that a {@link LineFilter} shows, by their offsets. For one thread. */
public interface ShownText {
    /** The answer when nothing on that side is shown. */
    long NONE = -1;

    ShownText ALL = new ShownText() {
        @Override
        public long atOrAfter(long offset) {
            return offset;
        }

        @Override
        public long atOrBefore(long offset) {
            return offset;
        }

        @Override
        public Selections within(Selections scope) {
            return scope;
        }
    };

    /** The offset itself if it is shown, or else the start of the next shown line. */
    long atOrAfter(long offset);

    /** The offset itself if it is shown, or else the end of the last shown line before it. */
    long atOrBefore(long offset);

    /** The shown part of a scope, which is the whole text if nothing is selected. */
    Selections within(Selections scope);
}
