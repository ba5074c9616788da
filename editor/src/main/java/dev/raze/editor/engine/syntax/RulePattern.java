package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A regex of a language file, which knows the bytes that a match can start with. Any thread may use it. */
final class RulePattern {
    private static final int LONGEST_LINE = 1024;
    private static final int MOST_UNCOUNTED_WAYS = 10_000;
    private static final byte YES = 1;
    private static final byte NO = 2;

    /** Constructs that look behind a match. The first-byte test does not work for these. */
    private static final Pattern LOOK_BEHIND =
            Pattern.compile("\\(\\?<=(?:\\\\.|\\[(?:\\\\.|[^]\\\\])*+]|[^)\\\\])*+\\)|(?<!\\\\)\\\\[bB]");

    /** A quoted run, an escape, a class of characters with any that it holds, or else one character. */
    private static final Pattern PART =
            Pattern.compile("(?s)\\\\Q.*?\\\\E|\\\\.|\\[\\^?]?(?:\\\\.|\\[[^]]*]|[^]])*+]|.");

    final String source;

    /** The bytes to match, if the regex is a plain string. Comparing them is much quicker than a regex. */
    final byte @Nullable [] literal;

    /** Whether it can match only at a line's start. */
    final boolean needsLineStart;

    /** For each byte, whether a match can start with it, or 0 until that is first asked. Races do no harm. */
    private final byte[] starts = new byte[256];

    private @Nullable Pattern pattern;
    private @Nullable Pattern withoutContext;

    RulePattern(String source) {
        this.source = source;
        literal = literalOf(source);
        needsLineStart = source.startsWith("^") && !hasAlternatives(source);
    }

    /** A regex for exactly this text. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            quoted.append(isSpecial(text.charAt(at)) ? "\\" : "").append(text.charAt(at));
        }
        return quoted.toString();
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if the regex is not well formed. */
    static Pattern compile(String regex) {
        try {
            String asBytes = new String(Utf8.encode(regex), StandardCharsets.ISO_8859_1);
            return Pattern.compile(withCountedGroups(asBytes), Pattern.DOTALL | Pattern.UNIX_LINES);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    "bad regex '" + regex + "': " + e.getDescription().toLowerCase(Locale.ROOT), e);
        }
    }

    /**
     * Groups that can match nothing backtrack without reading, and so would escape the limit of steps. Where there are
     * enough of them to matter, each gets an empty look-ahead in front, which asks the input for its length.
     */
    private static String withCountedGroups(String regex) {
        StringBuilder counted = new StringBuilder();
        Deque<Integer> alternatives = new ArrayDeque<>();
        double ways = 1;
        for (Matcher part = PART.matcher(regex); part.find(); counted.append(part.group())) {
            if (part.group().equals("(")) {
                alternatives.push(1);
                counted.append("(?=)");
            } else if (part.group().equals("|") && !alternatives.isEmpty()) {
                alternatives.push(alternatives.pop() + 1);
            } else if (part.group().equals(")") && !alternatives.isEmpty()) {
                ways *= alternatives.pop() + 1;
            }
        }
        return ways > MOST_UNCOUNTED_WAYS ? counted.toString() : regex;
    }

    Matcher matcher(RuleInput input) {
        if (pattern == null) {
            pattern = compile(source);
        }
        return pattern.matcher(input).useTransparentBounds(true).useAnchoringBounds(false);
    }

    /** A line that is too long, or too costly to search, has no match. */
    boolean isFoundIn(String line) {
        byte[] bytes = Utf8.encode(line);
        try {
            return bytes.length <= LONGEST_LINE
                    && matcher(new RuleInput().show(bytes, 0, bytes.length)).find();
        } catch (RuleInput.TooCostly | StackOverflowError e) {
            return false;
        }
    }

    boolean canStartWith(int value) {
        if (starts[value] == 0) {
            starts[value] = tryStart(value) ? YES : NO;
        }
        return starts[value] == YES;
    }

    /** Gives the regex that byte alone. If it matches, or looks for more, a longer text may match. */
    private boolean tryStart(int value) {
        if (literal != null) {
            return literal[0] == (byte) value;
        }
        if (withoutContext == null) {
            try {
                withoutContext = compile(LOOK_BEHIND.matcher(source).replaceAll(""));
            } catch (IllegalArgumentException nestedLookBehind) {
                withoutContext = compile("");
            }
        }
        Matcher matcher = withoutContext.matcher(new RuleInput().show(new byte[] {(byte) value}, 0, 1));
        try {
            return matcher.useTransparentBounds(true).lookingAt() || matcher.hitEnd();
        } catch (RuleInput.TooCostly e) {
            return true;
        }
    }

    private static byte @Nullable [] literalOf(String regex) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < regex.length(); at++) {
            boolean escaped = regex.charAt(at) == '\\' && at + 1 < regex.length();
            char next = regex.charAt(escaped ? ++at : at);
            if (escaped != isSpecial(next)) {
                return null;
            }
            text.append(next);
        }
        return text.isEmpty() ? null : Utf8.encode(text.toString());
    }

    /** Whether a bar stands outside all brackets. */
    private static boolean hasAlternatives(String regex) {
        int depth = 0;
        boolean inClass = false;
        for (int at = 0; at < regex.length(); at++) {
            char next = regex.charAt(at);
            if (next == '\\') {
                at++;
            } else if (inClass || next == '[') {
                inClass = next != ']';
            } else if (next == '|' && depth == 0) {
                return true;
            } else {
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            }
        }
        return false;
    }

    private static boolean isSpecial(char value) {
        return "\\^$.|?*+()[]{}".indexOf(value) >= 0;
    }
}
