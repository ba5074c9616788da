package dev.raze.editor.script;

import dev.raze.editor.base.Failure;
import dev.raze.editor.search.Query;
import java.util.Set;

/** Advice for those who write a script as they would for sed. */
final class SedHints {
    private static final Set<String> LONE_RETURNS = Set.of("\\r", "\\r$", "\\r+", "\\r+$");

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
}
