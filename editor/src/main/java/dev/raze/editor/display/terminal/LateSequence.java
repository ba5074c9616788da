package dev.raze.editor.display.terminal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the rest of a sequence that a slow link has delayed from what somebody types after Esc. Each method takes the
 * start that timed out, followed by the bytes since, one to a character.
 */
final class LateSequence {
    /** The mouse in both forms, a key with numbers or a paste's bracket, and a key with one letter that starts no word. */
    private static final Pattern KNOWN = Pattern.compile("(?s)\033(?:\\[<\\d+;\\d+;\\d+[Mm]|\\[M[ -c]..(?=\033|$)"
            + "|\\[\\d[\\d;:]*[~u$^@A-DFHP-S]|(?:\\[[A-DFHZ]|\\[\\[[A-E]|O[A-DFHP-S])(?![ -~]))");

    private LateSequence() {}

    static boolean isWhole(String bytes) {
        return KNOWN.matcher(bytes).lookingAt();
    }

    /** Whether more bytes could make it whole. */
    static boolean isUnfinished(String bytes) {
        Matcher matcher = KNOWN.matcher(bytes);
        return !matcher.lookingAt() && matcher.hitEnd();
    }
}
