package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.scripts.command.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Advice for those who write a script as they would for sed. */
final class SedHints {
    private static final Set<String> LONE_RETURNS = Set.of("\\r", "\\r$", "\\r+", "\\r+$");

    private static final Set<String> CRLF_PATTERNS = Set.of("\r\n", "\\r\\n", "\\r?\\n", "\\r\\n?", "\\R");
    private static final String REPLACEMENT_IDIOMS = "\\$\\$|(?<whole>\\$&)|(?<case>\\\\[ULul](?![A-Za-z0-9]))"
            + "|\\\\(?<digit>[0-9])|\\\\g<(?<python>\\w+)>|\\$(?<bare>[A-Za-z_]\\w*)";

    private static final String CHANGING_CASE = "to change case write each /regex/ { upper } or { lower }";

    private SedHints() {}

    /** For an unknown command and the character after it. */
    static String onCommand(String name, int next) {
        return name.equals("s") && "/|#,:@".indexOf(next) >= 0 ? "; for s/a/b/g write replace /a/ \"b\"" : "";
    }

    /** For an unknown flag after a pattern. */
    static String onFlag(int flag) {
        return flag == 'g' ? "; replace takes every match without g" : "";
    }

    /** For an unknown escape in a string. */
    static String onEscape(char letter) {
        if (letter == 'U' || letter == 'L') {
            return CHANGING_CASE + "; else write ";
        }
        return letter >= '1' && letter <= '9' ? "write $" + letter + " for a group, or " : "write ";
    }

    /** The usual way to strip CRs would find none, and say nothing. */
    static Query refuseLoneReturn(Query query) {
        if (query.isRegex()
                ? LONE_RETURNS.contains(query.source())
                : query.source().equals("\r")) {
            throw new Failure(
                    "a CR is part of a line ending and never matches alone; to remove CRs use line-endings lf");
        }
        return query;
    }

    /** For a call with a pattern and a replacement that is well formed, but may not do what was meant. */
    static List<String> onReplace(Call call) {
        Object pattern = call.args().get(0, Object.class);
        Object written = call.args().get(1, Object.class);
        Query query = pattern instanceof Expression joined ? joined.query(ExpressionParser.SAMPLE) : (Query) pattern;
        String with = written instanceof Expression joined
                ? joined.string(ExpressionParser.SAMPLE)
                : ((Replacement) written).source();
        List<String> hints = new ArrayList<>();
        if (CRLF_PATTERNS.contains(query.source()) && with.equals("\n")) {
            hints.add("\\n is written as the file's own line ending; to change that use line-endings lf");
        } else if (query.source().equals(query.isRegex() ? "\\r\\n" : "\r\n")) {
            hints.add("\\r\\n matches every line ending, LF too; to remove CRs use line-endings lf");
        }
        boolean isTemplate = written instanceof Expression joined ? joined.isCode() : ((Replacement) written).isCode();
        String hole = isTemplate ? null : query.holeSpelledIn(with);
        if (hole != null) {
            hints.add(hole + " is plain text between quotes; put the replacement between backticks"
                    + (hole.endsWith("$") ? "" : ", or write ${" + hole.replace("$", "") + "}"));
        }
        if (query.isRegex() && (with.contains("$") || with.contains("\\"))) {
            Matcher idiom = Pattern.compile(REPLACEMENT_IDIOMS).matcher(with);
            while (idiom.find()) {
                String hint = onIdiom(idiom, query);
                if (hint != null) {
                    hints.add(hint);
                }
            }
        }
        return hints;
    }

    private static @Nullable String onIdiom(Matcher idiom, Query query) {
        String plain = idiom.group() + " is plain text here; ";
        if (idiom.group("whole") != null) {
            return plain + "write $0 for the whole match";
        }
        if (idiom.group("case") != null) {
            return plain + CHANGING_CASE;
        }
        for (String form : List.of("digit", "python", "bare")) {
            String name = idiom.group(form);
            if (name != null && query.group(name) >= 0) {
                return plain + "write " + (name.matches("[0-9]") ? "$" + name : "${" + name + "}") + " for the group";
            }
        }
        return idiom.group("digit") != null && query.source().contains("\\(")
                ? plain + "write a group as ( ) with no backslashes, and then $" + idiom.group("digit")
                : null;
    }
}
