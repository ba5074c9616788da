package dev.raze.editor.features.conflicts;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Conflict;
import java.util.List;

/** Colours the marker lines of merge conflicts. A row costs one byte's look, unless it starts like a marker. */
final class ConflictMarks implements Decorations {
    /** How far from a marker the rest of its conflict is looked for. */
    private static final int REACH = 256 << 10;

    private static final int MARKER_LENGTH = 7;

    /** Its cursor follows the rows, since a step to the next line is quicker than a seek. */
    private Text text;

    ConflictMarks(Text text) {
        this.text = text;
    }

    @Override
    public List<Mark> marks(long from, long to) {
        text = text.at(from);
        long start = text.lineStart();
        return startsLikeMarker() && isMarker(start)
                ? List.of(new Mark(start, text.lineEnd(), Role.CONFLICT))
                : List.of();
    }

    private boolean startsLikeMarker() {
        if (text.line().length() < MARKER_LENGTH) {
            return false;
        }
        String first = text.line().string(0, 1);
        return "<|=>".contains(first) && text.line().string(0, MARKER_LENGTH).equals(first.repeat(MARKER_LENGTH));
    }

    /** A row of equals signs may as well underline a heading. */
    private boolean isMarker(long lineStart) {
        long origin = Math.max(0, lineStart - REACH);
        long at = lineStart - origin;
        Conflict conflict =
                Conflict.at(text.slice(origin, Math.min(text.length(), lineStart + REACH)), at, Progress.NONE);
        return conflict != null
                && (at == conflict.from()
                        || at == conflict.base()
                        || at == conflict.divider()
                        || at == conflict.closer());
    }
}
