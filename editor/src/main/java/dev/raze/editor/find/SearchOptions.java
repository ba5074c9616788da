package dev.raze.editor.find;

import dev.raze.editor.search.Query;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.view.Footer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a search prompt's text is read. */
public record SearchOptions(boolean matchesCase, boolean wholeWord, boolean regex) {
    public static final SearchOptions OFF = new SearchOptions(false, false, false);

    /** The options after a key, or null if it is none of theirs. */
    public @Nullable SearchOptions after(Key key) {
        return switch (key.name()) {
            case "alt-c" -> new SearchOptions(!matchesCase, wholeWord, regex);
            case "alt-w" -> new SearchOptions(matchesCase, !wholeWord, regex);
            case "alt-r" -> new SearchOptions(matchesCase, wholeWord, !regex);
            default -> null;
        };
    }

    /** Throws a {@link Failure} for a regex that is not well formed. */
    public Query query(String text) {
        // Leaving out a flag that changes nothing keeps recordings tidy.
        boolean hasCase = !text.toLowerCase(Locale.ROOT).equals(text.toUpperCase(Locale.ROOT));
        boolean ignoresCase = !matchesCase && hasCase;
        Query query = regex ? Query.regex(text, ignoresCase) : Query.literal(text, ignoresCase);
        return wholeWord ? query.wholeWord() : query;
    }

    public List<Footer.Hint> hints() {
        return List.of(
                hint("Alt-C", "case", matchesCase), hint("Alt-W", "word", wholeWord), hint("Alt-R", "regex", regex));
    }

    private static Footer.Hint hint(String key, String name, boolean on) {
        return new Footer.Hint(key, (on ? "[x] " : "[ ] ") + name);
    }
}
