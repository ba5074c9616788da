package dev.raze.editor.storage.repository;

/** A pattern for one file name, with {@code *}, {@code ?}, {@code [sets]} and backslash escapes. */
final class NamePattern {
    private static final int NO_MATCH = -1;

    private final String pattern;
    private final int end;

    /** The literal text that ends the pattern, which rules most names out at once. */
    private final String suffix;

    /** Reads a pattern up to its first slash that is not in a set. */
    NamePattern(String pattern) {
        this.pattern = pattern;
        int literalFrom = 0;
        int at = 0;
        while (at < pattern.length() && pattern.charAt(at) != '/') {
            char c = pattern.charAt(at);
            at = c == '[' ? endOfSet(at) : at + (c == '\\' ? 2 : 1);
            if (at > pattern.length()) {
                throw new IllegalArgumentException("nothing follows '\\'");
            }
            if ("*?[\\".indexOf(c) >= 0) {
                literalFrom = at;
            }
        }
        end = at;
        suffix = pattern.substring(literalFrom, end);
    }

    int length() {
        return end;
    }

    boolean matches(String text, int from, int to) {
        if (!text.startsWith(suffix, to - suffix.length())) {
            return false;
        }
        int next = 0;
        int retryNext = NO_MATCH;
        int retryAt = from;
        for (int at = from; at < to; ) {
            if (pattern.startsWith("*", next)) {
                retryNext = ++next;
                retryAt = at;
                continue;
            }
            next = step(next, text.codePointAt(at));
            if (next != NO_MATCH) {
                at += Character.charCount(text.codePointAt(at));
            } else if (retryNext != NO_MATCH) {
                next = retryNext;
                retryAt += Character.charCount(text.codePointAt(retryAt));
                at = retryAt;
            } else {
                return false;
            }
        }
        while (pattern.startsWith("*", next)) {
            next++;
        }
        return next == end;
    }

    /** Where the pattern goes on after its item at {@code at} has matched a character. */
    private int step(int at, int c) {
        if (at == end) {
            return NO_MATCH;
        }
        return switch (pattern.charAt(at)) {
            case '?' -> at + 1;
            case '[' -> setContains(at, c) ? endOfSet(at) : NO_MATCH;
            default -> literal(at) == c ? afterLiteral(at) : NO_MATCH;
        };
    }

    private boolean setContains(int open, int c) {
        int close = endOfSet(open) - 1;
        boolean held = false;
        for (int at = firstInSet(open); at < close; ) {
            int next = afterMember(at);
            if (isClass(at)) {
                held |= classContains(pattern.substring(at + 2, next - 2), c);
            } else if (pattern.charAt(next) == '-' && next + 1 < close) {
                held |= literal(at) <= c && c <= literal(next + 1);
                next = afterLiteral(next + 1);
            } else {
                held |= literal(at) == c;
            }
            at = next;
        }
        return held != isNegated(open);
    }

    private int endOfSet(int open) {
        int first = firstInSet(open);
        for (int at = first; at < pattern.length(); at = afterMember(at)) {
            if (at > first && pattern.charAt(at) == ']') {
                return at + 1;
            }
        }
        throw new IllegalArgumentException("'[' is not closed");
    }

    private boolean isNegated(int open) {
        return pattern.startsWith("!", open + 1) || pattern.startsWith("^", open + 1);
    }

    private int firstInSet(int open) {
        return open + (isNegated(open) ? 2 : 1);
    }

    private boolean isClass(int at) {
        return pattern.startsWith("[:", at) && pattern.indexOf(":]", at + 2) > 0;
    }

    private int afterMember(int at) {
        return isClass(at) ? pattern.indexOf(":]", at + 2) + 2 : afterLiteral(at);
    }

    private int literal(int at) {
        return pattern.codePointAt(unescaped(at));
    }

    private int afterLiteral(int at) {
        return unescaped(at) + Character.charCount(literal(at));
    }

    private int unescaped(int at) {
        return pattern.charAt(at) == '\\' && at + 1 < pattern.length() ? at + 1 : at;
    }

    private static boolean classContains(String name, int c) {
        return c < 0x80
                && switch (name) {
                    case "alnum" -> Character.isLetterOrDigit(c);
                    case "alpha" -> Character.isLetter(c);
                    case "blank" -> c == ' ' || c == '\t';
                    case "cntrl" -> Character.isISOControl(c);
                    case "digit" -> Character.isDigit(c);
                    case "graph" -> c > ' ' && c <= '~';
                    case "lower" -> Character.isLowerCase(c);
                    case "print" -> c >= ' ' && c <= '~';
                    case "punct" -> c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
                    case "space" -> Character.isWhitespace(c);
                    case "upper" -> Character.isUpperCase(c);
                    case "xdigit" -> Character.digit(c, 16) >= 0;
                    default -> false;
                };
    }
}
