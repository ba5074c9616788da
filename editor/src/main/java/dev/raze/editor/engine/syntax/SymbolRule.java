package dev.raze.editor.engine.syntax;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** An item of a language's {@code symbols}: a kind, a blank, and a regex whose last group is the name. For one thread. */
public final class SymbolRule {
    /** The kind of a rule whose first group holds the kind. */
    private static final String FIRST_GROUP = "$1";

    /** The name lies between two indexes of what was matched. */
    public record Named(String kind, int from, int to) {}

    private final String kind;
    private final RuleInput input = new RuleInput();
    private final Matcher matcher;

    SymbolRule(String rule) {
        int blank = rule.indexOf(' ');
        kind = rule.substring(0, Math.max(0, blank));
        matcher = RulePattern.compile(rule.substring(blank + 1)).matcher(input);
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if a rule is not well formed. */
    static void check(String source) {
        SymbolRule rule = new SymbolRule(source);
        if (rule.kind.isEmpty() || rule.matcher.groupCount() == 0) {
            throw new IllegalArgumentException(
                    "each of 'symbols' must be a kind, a blank and a regex with a group, not '" + source + "'");
        }
    }

    /** Matches at the start of some bytes. One that is too costly to match has no symbol. */
    public @Nullable Named match(byte[] bytes, int length) {
        input.steps = 0;
        int name = matcher.groupCount();
        try {
            if (!matcher.reset(input.show(bytes, 0, length)).lookingAt() || matcher.start(name) == matcher.end(name)) {
                return null;
            }
        } catch (RuleInput.TooCostly | StackOverflowError e) {
            return null;
        }
        String word = kind.equals(FIRST_GROUP) ? Objects.requireNonNullElse(matcher.group(1), "") : kind;
        return new Named(word.toLowerCase(Locale.ROOT), matcher.start(name), matcher.end(name));
    }
}
