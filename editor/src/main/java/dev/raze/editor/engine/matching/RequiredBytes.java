package dev.raze.editor.engine.matching;

import org.jspecify.annotations.Nullable;

/** Some ASCII that every match of a query holds, by which a file can be ruled out before it is decoded. */
public final class RequiredBytes {
    private final Needle needle;

    private RequiredBytes(Needle needle) {
        this.needle = needle;
    }

    /** Null if the query has none. */
    public static @Nullable RequiredBytes of(Query query) {
        Needle needle = query.needle();
        boolean isAscii = (needle instanceof Needle.Bytes one && one.isAscii())
                || (needle instanceof Needle.AnyOf several && several.isAscii());
        return needle != null && needle.length() > 0 && isAscii ? new RequiredBytes(needle) : null;
    }

    public boolean areIn(byte[] bytes, int length) {
        return needle.find(bytes, 0, length) >= 0;
    }
}
