package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Spelling;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites what sed, perl and Python accept in Java's syntax. A regex that Java accepts keeps its meaning, but for the
 * POSIX classes, which Java would read as sets of letters.
 */
final class RegexDialect {
    /** Digits are ASCII alone, and punctuation has ASCII's symbols too, as in sed. */
    private static final Map<String, String> POSIX_CLASSES = Map.ofEntries(
            Map.entry("alnum", "\\p{Alnum}"),
            Map.entry("alpha", "\\p{Alpha}"),
            Map.entry("ascii", "\\p{ASCII}"),
            Map.entry("blank", "\\p{Blank}"),
            Map.entry("cntrl", "\\p{Cntrl}"),
            Map.entry("digit", "0-9"),
            Map.entry("graph", "\\p{Graph}"),
            Map.entry("lower", "\\p{Lower}"),
            Map.entry("print", "\\p{Print}"),
            Map.entry("punct", "\\p{Punct}$+<=>^`|~"),
            Map.entry("space", "\\s"),
            Map.entry("upper", "\\p{Upper}"),
            Map.entry("word", "\\w"),
            Map.entry("xdigit", "0-9A-Fa-f"));

    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([A-Za-z]+):]");
    private static final Pattern POSIX_CHARACTER = Pattern.compile("\\[([.=])(.)\\1]");
    private static final Pattern WORD_EDGE = Pattern.compile("\\[\\[:([<>]):]]");
    private static final Pattern COUNT = Pattern.compile("\\{([0-9]+(?:, *[0-9]*)?|,[0-9]+)}");
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?(?:P?<(\\w+)>|'(\\w+)')");
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\\\k<(\\w+)>|\\(\\?P=(\\w+)\\)");
    private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{(\\^?)([^}]*)}");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:Q.*?(?:\\\\E|\\z)|[xN]\\{[^}]*}|b\\{g}|c.|.)");

    private final String source;
    private final Matcher found;
    private final StringBuilder out = new StringBuilder();
    private int at;

    private RegexDialect(String source) {
        this.source = source;
        found = ESCAPE.matcher(source);
    }

    static String toJava(String source) {
        return new RegexDialect(source).regex();
    }

    /** Java's names have no underscore. */
    static String groupName(String name) {
        return name.replace("_", "U5F");
    }

    private String regex() {
        while (at < source.length()) {
            if (take(NAMED_GROUP)) {
                out.append("(?<").append(foundName()).append('>');
            } else if (take(NAMED_REFERENCE)) {
                out.append("\\k<").append(foundName()).append('>');
            } else if (take(WORD_EDGE)) {
                out.append(found.group(1).equals("<") ? "\\b(?=\\w)" : "\\b(?<=\\w)");
            } else if (take(COUNT)) {
                out.append(found.group(1).startsWith(",") ? "{0" : "{")
                        .append(found.group(1))
                        .append('}');
            } else if (source.charAt(at) == '[') {
                outermostSet();
            } else if (!escape()) {
                out.append(source.charAt(at) == '{' ? "\\" : "").append(source.charAt(at++));
            }
        }
        return out.toString();
    }

    /** A bracket inside it starts a set of its own, as in Java, unless that would leave this one open. */
    private void outermostSet() {
        int start = at;
        int written = out.length();
        if (take(POSIX_CLASS) && POSIX_CLASSES.containsKey(found.group(2))) {
            throw new Failure("bad regex: write [" + found.group() + "] for " + found.group());
        }
        at = start;
        if (!set(true, 0)) {
            at = start;
            out.setLength(written);
            set(false, 0);
        }
    }

    /** Says whether it was closed. */
    private boolean set(boolean nests, int depth) {
        int first = at + (source.startsWith("[^", at) ? 2 : 1);
        out.append(source, at, first);
        at = first;
        while (at < source.length() && depth < RegexParser.MAX_DEPTH) {
            if (take(POSIX_CLASS)) {
                posixClass();
            } else if (take(POSIX_CHARACTER)) {
                out.append(RegexReader.spell(found.group(2).codePointAt(0)));
            } else if (nests && source.charAt(at) == '[') {
                set(true, depth + 1);
            } else if (!escape()) {
                char next = source.charAt(at++);
                out.append(next == '[' ? "\\" : "").append(next);
                if (next == ']' && at > first + 1) {
                    return true;
                }
            }
        }
        return false;
    }

    private void posixClass() {
        String members = POSIX_CLASSES.get(found.group(2).toLowerCase(Locale.ROOT));
        if (members == null) {
            throw new Failure("bad regex: " + Spelling.unknown("class", found.group(2), POSIX_CLASSES.keySet()));
        }
        out.append('[').append(found.group(1)).append(members).append(']');
    }

    private boolean escape() {
        if (take(PROPERTY)) {
            boolean negated = found.group(1).equals("P") == found.group(2).isEmpty();
            String name = found.group(3);
            out.append(negated ? "\\P{" : "\\p{")
                    .append(!isProperty(name) && isProperty("Is" + name) ? "Is" + name : name)
                    .append('}');
        } else if (take(ESCAPE)) {
            out.append(found.group());
        } else {
            return false;
        }
        return true;
    }

    private String foundName() {
        return groupName(found.group(found.group(1) != null ? 1 : 2));
    }

    private boolean take(Pattern pattern) {
        boolean taken = found.usePattern(pattern).region(at, source.length()).lookingAt();
        at = taken ? found.end() : at;
        return taken;
    }

    private static boolean isProperty(String name) {
        try {
            Pattern.compile("\\p{" + name + "}");
            return true;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }
}
