package dev.raze.editor.engine.data;

import java.util.List;

/** Text in place of a range. Each LF in it stands for the file's line ending. */
record ValueEdit(long from, long to, String inserted) {
    /** An insertion that is all of an addition. */
    static List<ValueEdit> inserting(long offset, String inserted) {
        return List.of(new ValueEdit(offset, offset, inserted));
    }
}
