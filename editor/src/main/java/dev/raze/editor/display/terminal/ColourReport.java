package dev.raze.editor.display.terminal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The terminal's answer to {@link Console#askColours}: its colour of text or of the background, as {@code 0xRRGGBB}. */
public record ColourReport(boolean isBackground, int rgb) implements Input {
    /** Reads the string of an OSC 10 or 11, such as {@code 11;rgb:1e1e/1e1e/2e2e}; null for any other. */
    static @Nullable ColourReport parse(CharSequence reply) {
        Matcher matcher = Pattern.compile("1([01]);rgba?:%1$s/%1$s/%1$s".formatted("(\\p{XDigit}{2})\\p{XDigit}{0,2}"))
                .matcher(reply);
        return matcher.lookingAt()
                ? new ColourReport(
                        matcher.group(1).equals("1"),
                        Integer.parseInt(matcher.group(2) + matcher.group(3) + matcher.group(4), 16))
                : null;
    }
}
