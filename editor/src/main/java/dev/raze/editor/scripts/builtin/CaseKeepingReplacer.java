package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces a name in each of the ways that programs spell it, in one pass. */
final class CaseKeepingReplacer {
    /** Between words: separators, the step up in getUser, and the last capital of URLParser. */
    private static final Pattern WORD_BREAK =
            Pattern.compile("[-_ ]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    /** Every round of a loop, and every file of a run, asks for the same one. */
    private static volatile @Nullable Rename last;

    private CaseKeepingReplacer() {}

    private record Rename(List<Object> names, Map<String, String> spellings, Query anySpelling) {}

    private enum Casing {
        LOWER,
        UPPER,
        TITLE;

        String of(String word, boolean keepsAcronyms) {
            if (this != TITLE) {
                return this == LOWER ? word.toLowerCase(Locale.ROOT) : word.toUpperCase(Locale.ROOT);
            }
            int second = word.offsetByCodePoints(0, 1);
            String rest = word.substring(second);
            return UPPER.of(word.substring(0, second), false) + (keepsAcronyms ? rest : LOWER.of(rest, false));
        }
    }

    private record Style(Casing first, String separator, Casing rest) {
        /** Separators at the ends stay as they are, as in _private. */
        String spell(String name, boolean keepsAcronyms) {
            String core = name.replaceAll("^[-_ ]+|[-_ ]+$", "");
            if (core.isEmpty()) {
                return name;
            }
            List<String> words = new ArrayList<>();
            for (String word : WORD_BREAK.split(core, -1)) {
                words.add((words.isEmpty() ? first : rest).of(word, keepsAcronyms));
            }
            int start = name.indexOf(core);
            return name.substring(0, start) + String.join(separator, words) + name.substring(start + core.length());
        }
    }

    static State replace(State state, Args args, Context context) {
        if (args.string(0).isEmpty()) {
            throw new Refusal("the name to replace is empty");
        }
        Ending ending = state.conventions().ending();
        Rename rename = rename(args);
        Search search = Search.of(rename.anySpelling, state.text(), context.progress());
        LineEdits edits = new LineEdits(state, context);
        for (Match match : search.all(state.scope())) {
            String found = Ending.LF.applyTo(edits.reader.string(match.from(), match.to()));
            edits.replace(match.from(), match.to(), ending.applyTo(rename.spellings.getOrDefault(found, found)));
            edits.textCursor.tick(match.to());
        }
        return state.apply(edits.change());
    }

    private static Rename rename(Args args) {
        Rename known = last;
        if (known == null || !known.names.equals(args.values())) {
            Map<String, String> spellings = spellings(Ending.LF.applyTo(args.string(0)), args.string(1));
            String anySpelling = spellings.keySet().stream()
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .map(Query::quote)
                    .collect(Collectors.joining("|"));
            known = new Rename(args.values(), spellings, Query.regex(anySpelling, false));
            last = known;
        }
        return known;
    }

    /** One word is spelled alike in several styles. Then the style that the new name was written in counts. */
    private static Map<String, String> spellings(String old, String fresh) {
        List<Style> styles = new ArrayList<>(List.of(
                new Style(Casing.LOWER, "_", Casing.LOWER),
                new Style(Casing.LOWER, "", Casing.TITLE),
                new Style(Casing.TITLE, "", Casing.TITLE),
                new Style(Casing.UPPER, "_", Casing.UPPER),
                new Style(Casing.LOWER, "-", Casing.LOWER),
                new Style(Casing.TITLE, "_", Casing.TITLE),
                new Style(Casing.TITLE, "-", Casing.TITLE),
                new Style(Casing.UPPER, "-", Casing.UPPER)));
        if (old.contains(" ") || fresh.contains(" ")) {
            List<Style> prose = List.of(
                    new Style(Casing.LOWER, " ", Casing.LOWER),
                    new Style(Casing.TITLE, " ", Casing.LOWER),
                    new Style(Casing.TITLE, " ", Casing.TITLE),
                    new Style(Casing.UPPER, " ", Casing.UPPER));
            styles.addAll(0, prose);
        }
        boolean mixedCase = !fresh.equals(fresh.toUpperCase(Locale.ROOT));
        styles.sort(Comparator.comparing(style -> !style.spell(fresh, mixedCase).equals(fresh)));
        Map<String, String> spellings = new HashMap<>();
        for (boolean keepsAcronyms : List.of(false, true)) {
            for (Style style : styles) {
                spellings.putIfAbsent(style.spell(old, keepsAcronyms), style.spell(fresh, mixedCase));
            }
        }
        spellings.putIfAbsent(old, fresh);
        return spellings;
    }
}
