package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One rule of a language file: a match inside a line, or a span from an opening to a closing mark. */
final class Rule {
    private static final List<String> STRING_KEYS =
            List.of("match", "open", "close", "use", "token", "kind", "marks", "escape", "inside", "language");
    private static final List<String> FLAG_KEYS =
            List.of("one-line", "next-line", "nested", "operand", "first", "twice");
    private static final int MAX_CLOSERS = 256;

    /** The language whose file holds the rule, and so the groups that it names. */
    final Language owner;

    final RulePattern start;
    final boolean isSpan;

    /** The {@link TokenBlock#tag} of the text, or -1 for that of the span around it. */
    final int tag;

    /** Likewise for a span's opening and closing marks. */
    final int marks;

    /** The escape byte, such as a backslash, or -1. */
    final int escape;

    final String inside;
    final String language;
    final boolean oneLine;
    final boolean nextLine;
    final boolean nested;
    final boolean operand;
    final boolean first;
    final boolean twice;

    /** It may hold {@code $1} and {@code $indent}. */
    final String close;

    private final Map<String, RulePattern> closers = new ConcurrentHashMap<>();

    Rule(Language owner, Map<?, ?> table) {
        this.owner = owner;
        isSpan = table.containsKey("open");
        start = new RulePattern(string(table, isSpan ? "open" : "match"));
        close = string(table, "close");
        tag = tagOf(string(table, "token"), string(table, "kind"));
        marks = table.containsKey("marks") ? tagOf(string(table, "marks"), "") : tag;
        escape = table.containsKey("escape") ? string(table, "escape").charAt(0) : -1;
        inside = string(table, "inside");
        language = string(table, "language");
        oneLine = flag(table, "one-line") || close.isEmpty();
        nextLine = flag(table, "next-line");
        nested = flag(table, "nested");
        operand = flag(table, "operand");
        first = flag(table, "first");
        twice = flag(table, "twice");
    }

    /** The closing mark for one opening, with its values filled in. */
    RulePattern closer(String regex) {
        RulePattern known = closers.get(regex);
        if (known == null) {
            if (closers.size() >= MAX_CLOSERS) {
                closers.clear();
            }
            known = new RulePattern(regex);
            closers.put(regex, known);
        }
        return known;
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if this is no rule. */
    static void check(Language owner, Object value) {
        if (!(value instanceof Map<?, ?> table)) {
            throw new IllegalArgumentException("a rule must be a table, as in { match = '@\\w+', token = \"meta\" }");
        }
        table.forEach((key, entry) -> checkEntry(key.toString(), entry));
        if (Stream.of("match", "open", "use").filter(table::containsKey).count() != 1) {
            throw new IllegalArgumentException("a rule needs one of 'match', 'open' and 'use'");
        }
        Rule rule = new Rule(owner, table);
        int groups = RulePattern.compile(rule.start.source).matcher("").groupCount();
        RulePattern.compile(rule.close.replace("$1", "x").replace("$indent", " "));
        if (groups == 0 && (rule.close.contains("$1") || rule.language.equals("$1"))) {
            throw new IllegalArgumentException("$1 needs a group in 'open'");
        }
        if (!rule.language.isEmpty() && !rule.language.equals("$1") && owner.languages.named(rule.language) == null) {
            throw new IllegalArgumentException(Spelling.unknown("language", rule.language, owner.languages.ids()));
        }
        for (String group : LanguageKey.words(rule.inside + " " + string(table, "use"))) {
            if (!Grammar.hasGroup(owner, group)) {
                throw new IllegalArgumentException("there is no group of rules named '" + group + "'");
            }
        }
    }

    private static void checkEntry(String key, Object value) {
        if (FLAG_KEYS.contains(key)) {
            if (!(value instanceof Boolean)) {
                throw new IllegalArgumentException("'" + key + "' must be true or false");
            }
        } else if (!STRING_KEYS.contains(key)) {
            List<String> known =
                    Stream.concat(STRING_KEYS.stream(), FLAG_KEYS.stream()).toList();
            throw new IllegalArgumentException(Spelling.unknown("key of a rule", key, known));
        } else if (!(value instanceof String string) || string.isEmpty()) {
            throw new IllegalArgumentException("'" + key + "' must be a string that is not empty");
        } else if (key.equals("escape") && string.length() > 1) {
            throw new IllegalArgumentException("'escape' must be one character");
        }
    }

    private static int tagOf(String tokenName, String kindName) {
        if (tokenName.isEmpty()) {
            return -1;
        }
        Token token = Spelling.constant("token", tokenName, Token.values());
        SyntaxKind[] kinds = {SyntaxKind.CODE, SyntaxKind.STRING, SyntaxKind.COMMENT};
        SyntaxKind usual = token == Token.STRING
                ? SyntaxKind.STRING
                : token == Token.COMMENT ? SyntaxKind.COMMENT : SyntaxKind.CODE;
        return TokenBlock.tag(token, kindName.isEmpty() ? usual : Spelling.constant("kind", kindName, kinds));
    }

    private static String string(Map<?, ?> table, String key) {
        return Objects.toString(table.get(key), "");
    }

    private static boolean flag(Map<?, ?> table, String key) {
        return table.get(key) instanceof Boolean flag && flag;
    }
}
