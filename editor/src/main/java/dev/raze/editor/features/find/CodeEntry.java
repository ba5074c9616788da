package dev.raze.editor.features.find;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.scripts.interpreter.Parser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A code pattern or a template as it is typed in a prompt, and the {@code where} conditions after it. */
record CodeEntry(String code, String conditions) {
    /** It is strict, since SQL and Rust have a {@code where} of their own. */
    private static final String WHERE = " +where +(?:bare(?: *$| +where )|(?:not +)?\\$+\\w+ +[/\"'])";

    static CodeEntry of(String typed) {
        Matcher where = Pattern.compile(WHERE).matcher(typed);
        boolean found = where.find(typed.startsWith("`") ? Math.max(0, typed.lastIndexOf("` ")) : 0);
        return found
                ? new CodeEntry(typed.substring(0, where.start()), typed.substring(where.start()))
                : new CodeEntry(typed, "");
    }

    boolean hasBackticks() {
        return code.matches("`.*`");
    }

    String withoutBackticks() {
        return hasBackticks() ? code.substring(1, code.length() - 1) : code;
    }

    /** A code pattern with these conditions too. Throws a {@link Failure} if one is not well formed. */
    Query limit(Query query) {
        return conditions.isEmpty() ? query : Parser.where(query, conditions);
    }
}
