package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a search prompt's text is read. It is a regex or a code pattern, never both. */
public record SearchOptions(boolean matchesCase, boolean wholeWord, boolean regex, boolean code) {
    public static final SearchOptions OFF = new SearchOptions(false, false, false, false);

    /** The options after a key, or null if it is none of theirs. */
    public @Nullable SearchOptions after(Key key) {
        return switch (key.name()) {
            case "alt-c" -> new SearchOptions(!matchesCase, wholeWord, regex, code);
            case "alt-w" -> new SearchOptions(matchesCase, !wholeWord, regex, code);
            case "alt-r" -> new SearchOptions(matchesCase, wholeWord, !regex, false);
            case "alt-k" -> new SearchOptions(matchesCase, wholeWord, false, !code);
            default -> null;
        };
    }

    /** Throws a {@link Failure} for a regex that is not well formed. */
    public Query query(String text) {
        CodeEntry entry = CodeEntry.of(text);
        // Backticks alone are as likely to be Markdown's, so without the option it also takes a hole.
        if (!regex && entry.code().matches(code ? "`.+`" : "`[^`]*\\$[A-Za-z_][^`]*`")) {
            return entry.limit(Query.code(entry.withoutBackticks(), false));
        }
        if (code) {
            return entry.limit(Query.code(entry.code(), false));
        }
        // Leaving out a flag that changes nothing keeps recordings tidy.
        boolean hasCase = !text.toLowerCase(Locale.ROOT).equals(text.toUpperCase(Locale.ROOT));
        boolean ignoresCase = !matchesCase && hasCase;
        Query query = regex ? Query.regex(text, ignoresCase) : Query.literal(text, ignoresCase);
        return wholeWord ? query.wholeWord() : query;
    }

    /** What was typed to take the place of a query's matches. After plain text it knows no groups or escapes. */
    Replacement replacement(Query query, String text) {
        if (!query.isCode() && !regex) {
            return Replacement.verbatim(query, text);
        }
        if (!query.isCode()) {
            return Replacement.of(query, unescaped(text));
        }
        CodeEntry entry = CodeEntry.of(text);
        return entry.hasBackticks() || query.holeSpelledIn(entry.code()) != null
                ? Replacement.ofCode(query, unescaped(entry.withoutBackticks()))
                : Replacement.of(query, unescaped(entry.code()));
    }

    /** A query with the conditions that were typed after its replacement. */
    static Query limited(Query query, String replacement) {
        return query.isCode() ? CodeEntry.of(replacement).limit(query) : query;
    }

    private static String unescaped(String text) {
        StringBuilder source = new StringBuilder();
        for (String part : text.split("\\\\", -1)) {
            source.append(part.replace("\\n", "\n").replace("\\t", "\t")).append('\\');
        }
        return source.substring(0, source.length() - 1);
    }

    List<StyledRow.Hint> replacementHints(Query query) {
        if (!query.isCode() && !regex) {
            return List.of();
        }
        StyledRow.Hint lineBreak = new StyledRow.Hint("\\n", "a line break");
        return query.isCode()
                ? List.of(
                        new StyledRow.Hint("$a", "a hole"), lineBreak, new StyledRow.Hint("where $a /x/", "only some"))
                : List.of(new StyledRow.Hint("$1", "a group"), lineBreak);
    }

    public List<StyledRow.Hint> hints() {
        return List.of(
                hint("Alt-C", "case", matchesCase),
                hint("Alt-W", "word", wholeWord),
                hint("Alt-R", "regex", regex),
                hint("Alt-K", "code", code));
    }

    private static StyledRow.Hint hint(String key, String name, boolean on) {
        return new StyledRow.Hint(key, (on ? "[x] " : "[ ] ") + name);
    }
}
