package dev.raze.editor.features.completion;

import dev.raze.editor.engine.base.Failure;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The {@code /regex/format/options} of a snippet, which rewrites a variable or what was typed at a stop. */
record SnippetTransform(String regex, String format, String options) {
    private static final String TEXT = "((?:[^\\\\%s]|\\\\.)*+)";

    /** An escape, or a group: bare, in another case, chosen by whether it matched, or with a default. */
    private static final Pattern PART =
            Pattern.compile("\\\\(.)|\\$(\\d{1,3})|\\$\\{(\\d{1,3})(?::(?:/(\\w+)|\\+" + TEXT.formatted("}") + "|\\?"
                    + TEXT.formatted(":") + ":" + TEXT.formatted("}") + "|-?" + TEXT.formatted("}") + "))?}");

    /** A regex that is not valid, or backtracks without end, leaves the value as it is. */
    String apply(String value) {
        int flags = (options.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0)
                | (options.contains("m") ? Pattern.MULTILINE : 0)
                | (options.contains("s") ? Pattern.DOTALL : 0);
        try {
            Matcher matcher = Pattern.compile(regex, flags).matcher(new CountedInput(value));
            Function<MatchResult, String> formatted = match -> Matcher.quoteReplacement(
                    PART.matcher(format).replaceAll(part -> Matcher.quoteReplacement(expand(part, match))));
            return options.contains("g") ? matcher.replaceAll(formatted) : matcher.replaceFirst(formatted);
        } catch (PatternSyntaxException | StackOverflowError | Failure unusable) {
            return value;
        }
    }

    private static String expand(MatchResult part, MatchResult match) {
        if (part.group(1) != null) {
            return part.group(1);
        }
        int number = Integer.parseInt(Objects.requireNonNullElse(part.group(2), String.valueOf(part.group(3))));
        String group = number <= match.groupCount() ? Objects.requireNonNullElse(match.group(number), "") : "";
        if (part.group(4) != null) {
            return inCase(part.group(4), group);
        }
        String ifSet = part.group(5) != null ? part.group(5) : part.group(6);
        String otherwise = part.group(7) != null ? part.group(7) : part.group(8);
        String chosen = group.isEmpty() ? otherwise : ifSet;
        return chosen == null ? group : chosen.replaceAll("\\\\(.)", "$1");
    }

    private static String inCase(String name, String text) {
        int first = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
        return switch (name) {
            case "upcase" -> text.toUpperCase(Locale.ROOT);
            case "downcase" -> text.toLowerCase(Locale.ROOT);
            case "capitalize" -> text.substring(0, first).toUpperCase(Locale.ROOT) + text.substring(first);
            default -> text;
        };
    }

    /** Fails once a regex has read too much of it. */
    private static final class CountedInput implements CharSequence {
        private final String value;
        private long readsLeft;

        CountedInput(String value) {
            this.value = value;
            readsLeft = 1_000_000 + 50L * value.length();
        }

        @Override
        public char charAt(int index) {
            if (--readsLeft < 0) {
                throw new Failure("the snippet's regex takes too long");
            }
            return value.charAt(index);
        }

        @Override
        public int length() {
            return value.length();
        }

        @Override
        public String subSequence(int from, int to) {
            return value.substring(from, to);
        }

        @Override
        public String toString() {
            return value;
        }
    }
}
