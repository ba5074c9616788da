package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.text.Utf8;

/** What a server counts along a line. An invalid byte is sent as U+FFFD, and counts as that. */
enum PositionEncoding {
    UTF_8("utf-8"),
    UTF_32("utf-32"),
    UTF_16("utf-16");

    final String id;

    PositionEncoding(String id) {
        this.id = id;
    }

    int units(int codePoint) {
        return switch (this) {
            case UTF_8 -> Utf8.isStray(codePoint) ? 3 : Utf8.length(codePoint);
            case UTF_16 -> Character.charCount(codePoint);
            case UTF_32 -> 1;
        };
    }
}
