package dev.raze.editor.syntax;

import static dev.raze.editor.syntax.Token.ADDED;
import static dev.raze.editor.syntax.Token.COMMENT;
import static dev.raze.editor.syntax.Token.FUNCTION;
import static dev.raze.editor.syntax.Token.HEADING;
import static dev.raze.editor.syntax.Token.KEYWORD;
import static dev.raze.editor.syntax.Token.META;
import static dev.raze.editor.syntax.Token.NUMBER;
import static dev.raze.editor.syntax.Token.PLAIN;
import static dev.raze.editor.syntax.Token.REMOVED;
import static dev.raze.editor.syntax.Token.STRING;
import static dev.raze.editor.syntax.Token.TYPE;
import static dev.raze.editor.syntax.Token.VARIABLE;

/** The languages that the library lacks, or colours poorly. */
final class Grammars {
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"?";
    private static final String RAW = "'[^']*+'?";

    private Grammars() {}

    static Lexer of(Language language) {
        return switch (language) {
            case DIFF -> diffRules(new RuleLexer());
            case GIT_COMMIT -> commit();
            case GIT_REBASE -> rebase();
            case GO -> go();
            case MARKDOWN -> markdown();
            case RAZE -> raze();
            case TOML -> toml();
            case YAML -> new YamlLexer(yaml());
            default -> new RuleLexer();
        };
    }

    private static RuleLexer diffRules(RuleLexer lexer) {
        return lexer.rule("^(?:diff |--- (?:\"?a/|/dev/null)|\\+\\+\\+ (?:\"?b/|/dev/null)).*", HEADING)
                .rule("^(?:@@|index |\\\\ ).*", META)
                .rule("^[+>].*", ADDED)
                .rule("^[-<].*", REMOVED)
                .rule(".+", PLAIN);
    }

    private static Lexer commit() {
        int body = 1;
        int diff = 2;
        String scissors = "^# -+ >8 -+$";
        RuleLexer lexer = new RuleLexer()
                .rule(scissors, COMMENT, diff)
                .rule("^#.*", COMMENT)
                .rule("^.{1,72}$", HEADING, body)
                .rule("^.{72}", HEADING)
                .rule(".+", REMOVED, body)
                .in(body)
                .rule(scissors, COMMENT, diff)
                .rule("^#.*", COMMENT)
                .rule("^[A-Z][a-z]*+(?:-[A-Za-z]++)++:", VARIABLE)
                .rule(".+", PLAIN)
                .in(diff)
                .rule("^#.*", COMMENT);
        return diffRules(lexer);
    }

    private static Lexer rebase() {
        return new RuleLexer()
                .rule("^#.*", COMMENT)
                .rule("^[a-z-]+", KEYWORD)
                .rule(" [0-9a-f]{7,}\\b", NUMBER)
                .rule(".+", PLAIN);
    }

    private static Lexer go() {
        String keywords = "break|case|chan|const|continue|default|defer|else|fallthrough|for|func|go|goto|if|import"
                + "|interface|map|package|range|return|select|struct|switch|type|var";
        String types = "any|bool|byte|complex(?:64|128)|error|float(?:32|64)|rune|string|u?int(?:8|16|32|64|ptr)?";
        return new RuleLexer()
                .rule("\\s++", PLAIN)
                .rule("//.*", COMMENT)
                .span("/\\*", "[^*]++|.", "\\*/", COMMENT, 1)
                .span("`", "[^`]++", "`", STRING, 2)
                .rule(QUOTED + "|'(?:[^'\\\\]|\\\\.)*+'", STRING)
                .rule("(?:" + keywords + ")\\b", KEYWORD)
                .rule("(?:" + types + ")\\b", TYPE)
                .rule("\\d[\\w.]*+|(?:true|false|nil|iota)\\b", NUMBER)
                .rule("[\\w\\p{L}]++(?=\\()", FUNCTION)
                .rule("[\\w\\p{L}]++", PLAIN);
    }

    private static Lexer markdown() {
        return new RuleLexer()
                .span("^\\s*+```[^`]*+$", ".+", "^\\s*+```++\\s*+$", STRING, 1)
                .span("^\\s*+~~~.*", ".+", "^\\s*+~~~++\\s*+$", STRING, 2)
                .span("<!--", ".", "-->", COMMENT, 3)
                .rule("^ {0,3}(?:#{1,6}(?: .*)?|={3,}|-{3,})$", HEADING)
                .rule("^\\s*+(?:[-*+]|\\d++[.)])(?= )|^ {0,3}>", KEYWORD)
                .rule("(`++).+?\\1", STRING)
                .rule("(\\*\\*|__)\\S.*?\\1", KEYWORD)
                .rule("\\*[^*\\s][^*]*+\\*|_[^_\\s][^_]*+_\\b", TYPE)
                .rule("!?\\[[^\\[\\]]*+\\](?=[(\\[:])", FUNCTION)
                .rule("(?<=\\])\\([^)]*+\\)|https?://[^\\s>)]++", META)
                .rule("\\\\.|\\w++|`++", PLAIN);
    }

    private static Lexer raze() {
        return new RuleLexer()
                .rule("#.*", COMMENT)
                .rule("(?:" + QUOTED + "|" + RAW + "|/(?:[^/\\\\]++|\\\\.)*+/?)i?", STRING)
                .rule("\\d++", NUMBER)
                .rule("(?:each|repeat|try|select|play)(?![\\w-])", KEYWORD)
                .rule("[\\w-]++", FUNCTION);
    }

    private static Lexer toml() {
        String key = "(?:[\\w-]++|" + QUOTED + "|" + RAW + ")";
        String keys = key + "(?:\\s*+\\.\\s*+" + key + ")*+";
        return new RuleLexer()
                .rule("#.*", COMMENT)
                .span("\"\"\"", "\\\\.|.", "\"{3,5}", STRING, 1)
                .span("'''", ".", "'{3,5}", STRING, 2)
                .rule("^\\s*+\\[\\[?\\s*+" + keys + "\\s*+\\]\\]?(?=\\s*+(?:#|$))", HEADING)
                .rule(keys + "(?=\\s*+=)", VARIABLE)
                .rule(QUOTED + "|" + RAW, STRING)
                .rule("[+-]?(?:\\d[\\w.:+-]*+|(?:true|false|inf|nan)\\b)", NUMBER)
                .rule("[\\w.-]++", PLAIN);
    }

    private static Lexer yaml() {
        String valueEnd = "(?=\\s*+(?:[,\\]}#]|$))";
        String bareKey = "[\\w./<$][^\\s:]*+(?: [\\w.-]++)*+";
        return new RuleLexer()
                .rule("(?<!\\S)#.*", COMMENT)
                .rule("^(?:---|\\.\\.\\.)(?!\\S)", HEADING)
                .rule("(?:" + bareKey + "|" + QUOTED + "|" + RAW + ")(?=:(?!\\S))", VARIABLE)
                .rule(QUOTED + "|" + RAW, STRING)
                .rule("-(?!\\S)", KEYWORD)
                .rule("[&*!]++[\\w-]++", META)
                .rule("(?:[+-]?\\d[\\d._:eE+-]*+|true|false|null|yes|no|~)" + valueEnd, NUMBER)
                .rule("[^\\s,:\\[\\]{}](?:[^\\s,\\]}]++| (?!#))*+", PLAIN);
    }
}
