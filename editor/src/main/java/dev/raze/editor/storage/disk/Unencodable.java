package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.Locale;

/** A text holds a character that the file's encoding lacks. The message gives its line and column. */
public final class Unencodable extends Failure {
    private static final long serialVersionUID = 1;

    private final long offset;

    Unencodable(Text at, int codePoint, Encoding encoding) {
        super(describe(codePoint) + " at " + position(at) + " cannot be written in " + encoding.charset());
        this.offset = at.offset();
    }

    /** Where the character is in the text. */
    public long offset() {
        return offset;
    }

    private static String describe(int codePoint) {
        return Utf8.isStray(codePoint)
                ? String.format(Locale.ROOT, "the invalid byte %02X", codePoint & 0xFF)
                : String.format(Locale.ROOT, "'%c' (U+%04X)", codePoint, codePoint);
    }

    private static String position(Text at) {
        long index = at.line().spotAtOffset(at.offset() - at.lineStart(), 1).index();
        return (at.lineNumber() + 1) + ":" + (index + 1);
    }
}
