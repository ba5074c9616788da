package dev.raze.editor.scripts.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What starts an item of a list in prose, such as {@code "- "}, {@code "12. "} or {@code "- [x] "}.
 *
 * @param text the marker with the blanks after it
 */
public record ListMarker(String text) {
    private static final Pattern MARKER = Pattern.compile("(?:[-+*]|(\\d{1,9})[.)])[ \\t]++(?:\\[[ xX]] )?");

    /** The marker that a text starts with. */
    public static @Nullable ListMarker of(String content) {
        Matcher marker = MARKER.matcher(content);
        return marker.lookingAt() ? new ListMarker(marker.group()) : null;
    }

    /** The marker of the next item: the next number, and a box that is not ticked. */
    public String next() {
        Matcher marker = MARKER.matcher(text);
        String number = marker.lookingAt() ? marker.group(1) : null;
        String next = number == null ? text : (Long.parseLong(number) + 1) + text.substring(number.length());
        return next.replace('x', ' ').replace('X', ' ');
    }
}
