package dev.raze.editor.storage.charset;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the charset that a file names at its start, as XML, HTML, gettext, Python, Emacs and Vim do. */
final class DeclaredCharset {
    private static final Pattern DECLARATION =
            Pattern.compile("(?:coding|charset) ?[:=] ?[\"']?([a-z][\\w-]*)", Pattern.CASE_INSENSITIVE);

    /** It holds ESC and SO, so that a stateful charset such as ISO-2022 does not decode it unchanged. */
    private static final String ASCII = "<a b='1'>\u001b$B\u000e\n";

    private DeclaredCharset() {}

    /** Null also for a charset in which the declaration itself could not have been written. */
    static @Nullable Charset in(String start) {
        Matcher match = DECLARATION.matcher(start);
        while (match.find()) {
            if (Charset.isSupported(match.group(1))) {
                Charset charset = Charset.forName(match.group(1));
                boolean keepsAscii = new String(ASCII.getBytes(StandardCharsets.US_ASCII), charset).equals(ASCII);
                return keepsAscii && charset.canEncode() ? charset : null;
            }
        }
        return null;
    }
}
