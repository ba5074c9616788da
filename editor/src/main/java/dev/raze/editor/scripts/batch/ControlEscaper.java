package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Utf8;

/** Spells out control characters and invalid bytes as the editor does, so that a terminal shows and never obeys them. */
final class ControlEscaper {
    private ControlEscaper() {}

    /** Tabs stay as they are. */
    static String of(String text) {
        if (isPlainAscii(text)) {
            return text;
        }
        byte[] bytes = Utf8.encode(text);
        StringBuilder shown = new StringBuilder();
        for (Clusters at = Clusters.of(text); at.next(); ) {
            shown.append(at.isEscaped() ? at.glyph() : Utf8.decode(bytes, (int) at.start(), (int) at.end()));
        }
        return shown.toString();
    }

    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
