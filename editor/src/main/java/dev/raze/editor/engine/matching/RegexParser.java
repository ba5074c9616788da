package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.RegexNode.Anchor;
import dev.raze.editor.engine.matching.RegexNode.Group;
import dev.raze.editor.engine.matching.RegexNode.Opaque;
import dev.raze.editor.engine.matching.RegexNode.Repeat;
import dev.raze.editor.engine.matching.RegexNode.Single;
import dev.raze.editor.engine.matching.RegexNode.Switch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Parses a regex that {@link Pattern} has accepted, so it has no syntax errors of its own to report. */
final class RegexParser {
    static final int MAX_DEPTH = 200;

    private final RegexReader in;
    private final Map<String, Integer> names = new HashMap<>();
    private final Set<String> anchors = new HashSet<>();
    private int groups;
    private int depth;
    private boolean namesEnding;
    private boolean refersBack;

    /** A regex's tree, and what was met on the way through it. */
    record Parsed(
            Group root,
            int groups,
            Map<String, Integer> names,
            Set<String> anchors,
            boolean namesEnding,
            boolean refersBack) {}

    private RegexParser(RegexReader in) {
        this.in = in;
    }

    static Parsed parse(String source, int flags) {
        RegexParser parser = new RegexParser(new RegexReader(source, flags));
        Group root = parser.alternatives("(?:", flags);
        return new Parsed(root, parser.groups, parser.names, parser.anchors, parser.namesEnding, parser.refersBack);
    }

    private Group alternatives(String open, int outerFlags) {
        if (depth++ > MAX_DEPTH) {
            throw new Failure("bad regex: groups are nested more than " + MAX_DEPTH + " deep");
        }
        List<List<RegexNode>> alternatives = new ArrayList<>();
        do {
            alternatives.add(sequence());
        } while (in.next() == '|');
        in.flags = outerFlags;
        depth--;
        return new Group(open, alternatives);
    }

    private List<RegexNode> sequence() {
        List<RegexNode> nodes = new ArrayList<>();
        while (in.peek() != RegexReader.END && in.peek() != '|' && in.peek() != ')') {
            // Java reads {0} as a count even where there is nothing to repeat, and then matches everywhere.
            boolean isFirst = nodes.isEmpty() || nodes.get(nodes.size() - 1) instanceof Switch;
            RegexNode atom = isFirst && in.take("{") ? literal('{') : atom();
            RegexNode node = atom instanceof Switch ? atom : repeated(atom);
            // The text shows every ending as one LF, so a CRLF that is spelled out is just that.
            if (is(atom, '\n') && !nodes.isEmpty() && is(nodes.get(nodes.size() - 1), '\r')) {
                nodes.remove(nodes.size() - 1);
            }
            nodes.add(node);
        }
        return nodes;
    }

    private RegexNode atom() {
        if (in.peek() == '{') {
            // Java lets a count follow another, and ignores it.
            return new Group("(?:", List.of(List.of()));
        }
        int next = in.next();
        return switch (next) {
            case '(' -> group();
            case '[' -> set(brackets());
            case '.' -> set((in.flags & Pattern.DOTALL) != 0 ? "\\p{all}" : "[^\\n]");
            case '^', '$' -> anchor(Character.toString(next));
            case '\\' -> escape(in.nextAsWritten());
            default -> literal(next);
        };
    }

    private RegexNode repeated(RegexNode atom) {
        int next = in.peek();
        if (next != '?' && next != '*' && next != '+' && next != '{') {
            return atom;
        }
        String count = in.next() == '{' ? "{" + in.until('}') + "}" : Character.toString(next);
        String manner = in.take("?") ? "?" : in.take("+") ? "+" : "";
        boolean optional = next == '{' ? count.matches("\\{0+[,}].*") : next != '+';
        return new Repeat(atom, count + manner, optional, next == '{' ? count.endsWith(",}") : next != '?');
    }

    private RegexNode group() {
        if (!in.take("?")) {
            groups++;
            return alternatives("(", in.flags);
        }
        for (String kind : List.of("=", "!", ">", "<=", "<!")) {
            if (in.take(kind)) {
                return alternatives("(?" + kind, in.flags);
            }
        }
        if (in.take("<")) {
            String name = in.until('>');
            names.put(name, ++groups);
            return alternatives("(?<" + name + ">", in.flags);
        }
        int outerFlags = in.flags;
        String open = "(?" + flags();
        return in.next() == ':' ? alternatives(open + ":", outerFlags) : new Switch(open + ")");
    }

    /** Applies inline flags, and gives those that are left for the matcher: the translator handles the others. */
    private String flags() {
        StringBuilder kept = new StringBuilder();
        boolean on = true;
        while (in.peek() != ':' && in.peek() != ')' && in.peek() != RegexReader.END) {
            int letter = in.next();
            on &= letter != '-';
            namesEnding |= on && letter == 's';
            in.flags = on ? in.flags | flag(letter) : in.flags & ~flag(letter);
            if ("-iuU".indexOf(letter) >= 0) {
                kept.append((char) letter);
            }
        }
        return kept.toString();
    }

    private static int flag(int letter) {
        return switch (letter) {
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 's' -> Pattern.DOTALL;
            case 'u' -> Pattern.UNICODE_CASE;
            case 'x' -> Pattern.COMMENTS;
            case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
            default -> 0;
        };
    }

    private RegexNode escape(int letter) {
        int character = in.character(letter);
        if (character != RegexReader.NO_CHARACTER) {
            return literal(character);
        }
        return switch (letter) {
            case 'R' -> literal('\n');
            case 'X' -> new Opaque("\\X");
            case 'b' -> anchor(in.take("{g}") ? "\\b{g}" : "\\b");
            case 'A', 'B', 'G', 'Z', 'z' -> anchor("\\" + (char) letter);
            case 'k' -> reference("\\k" + in.until('>') + ">");
            default -> letter <= '9' ? reference("\\" + groupNumber(letter - '0')) : set(in.set(letter));
        };
    }

    /** More digits belong to the number for as long as there is such a group. */
    private int groupNumber(int firstDigit) {
        int number = firstDigit;
        while (in.peek() >= '0' && in.peek() <= '9' && number * 10 + in.peek() - '0' <= groups) {
            number = number * 10 + in.next() - '0';
        }
        return number;
    }

    /** The rest of a set in brackets, and of those inside it. */
    private String brackets() {
        StringBuilder source = new StringBuilder(in.take("^") ? "[^" : "[");
        // A bracket that comes first does not close the set.
        int next = in.next();
        do {
            if (next == '[') {
                source.append(brackets());
            } else if (next == '-') {
                source.append('-');
            } else if (next == '&') {
                source.append(ampersands());
            } else {
                int letter = next == '\\' ? in.nextAsWritten() : next;
                int character = next == '\\' ? in.character(letter) : next;
                source.append(
                        character == RegexReader.NO_CHARACTER
                                ? in.set(letter)
                                : literal(character).source());
            }
            next = in.next();
        } while (next != ']' && next != RegexReader.END);
        return source.append(']').toString();
    }

    /** Pattern crashes on some intersections that have no second set, so those are the plain character. */
    private String ampersands() {
        int count = 1;
        while (in.take("&")) {
            count++;
        }
        return count == 2 && in.peek() != ']' ? "&&" : RegexReader.spell('&');
    }

    private Single literal(int codePoint) {
        namesEnding |= codePoint == '\n';
        return new Single(RegexReader.spell(codePoint), in.flags, codePoint);
    }

    private Single set(String source) {
        return new Single(source, in.flags, Single.NO_LITERAL);
    }

    private Anchor anchor(String source) {
        anchors.add(source);
        return new Anchor(source);
    }

    private Opaque reference(String source) {
        refersBack = true;
        return new Opaque(source);
    }

    private static boolean is(RegexNode node, char character) {
        return node instanceof Single single && single.literal() == character;
    }
}
