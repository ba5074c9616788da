package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;

/** The user has no right to write the file. Another user, or another name, may do. */
public final class NotWritable extends Failure {
    private static final long serialVersionUID = 1;

    NotWritable(String why) {
        super(why);
    }
}
