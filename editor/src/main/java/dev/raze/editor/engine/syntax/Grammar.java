package dev.raze.editor.engine.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A language's rules, ready for the {@link Lexer}. Groups are put together when first entered. */
final class Grammar {
    /** The group that applies at the top of a file. */
    private static final String CODE = "code";

    /**
     * The rule group built from the comment marks. If the file defines this group, the marks serve only editing
     * commands.
     */
    private static final String COMMENTS = "comments";

    /** The rule group built from the language file's string keys. */
    private static final String STRINGS = "strings";

    final Vocabulary vocabulary;
    private final Language language;
    private final Map<String, RuleSet> sets = new ConcurrentHashMap<>();

    Grammar(Language language) {
        this.language = language;
        vocabulary = new Vocabulary(language);
    }

    RuleSet root() {
        return set(CODE);
    }

    /** The rules of some groups, named with spaces between them. */
    RuleSet set(String groups) {
        RuleSet set = sets.get(groups);
        if (set == null) {
            List<Rule> rules = new ArrayList<>();
            Set<String> added = new HashSet<>();
            addAll(language, groups, rules, added);
            set = new RuleSet(rules, added.contains(language.id() + "." + CODE) ? vocabulary : null);
            sets.put(groups, set);
        }
        return set;
    }

    /** Whether no construct spans lines, so that any line can be lexed by itself. */
    boolean isLineByLine() {
        for (Rule rule : root().rules) {
            if (rule.isSpan && (!rule.oneLine || rule.nextLine || !rule.inside.isEmpty())) {
                return false;
            }
        }
        return true;
    }

    static boolean hasGroup(Language user, String name) {
        String group = name.substring(name.indexOf('.') + 1);
        Language owner = ownerOf(user, name);
        return owner != null
                && (List.of(CODE, COMMENTS, STRINGS).contains(group)
                        || !owner.languages.rules(owner.id(), group).isEmpty());
    }

    /** A name such as {@code c.characters} is a group of another language. */
    private static @Nullable Language ownerOf(Language user, String name) {
        return name.contains(".") ? user.languages.named(name.substring(0, name.indexOf('.'))) : user;
    }

    private static void addAll(Language user, String groups, List<Rule> rules, Set<String> added) {
        for (String name : LanguageKey.words(groups)) {
            Language owner = ownerOf(user, name);
            String group = name.substring(name.indexOf('.') + 1);
            if (owner == null || !added.add(owner.id() + "." + group)) {
                continue;
            }
            for (Object entry : tables(owner, group)) {
                Map<?, ?> table = (Map<?, ?>) entry;
                if (table.get("use") instanceof String used) {
                    addAll(owner, used, rules, added);
                } else {
                    rules.add(new Rule(owner, table));
                }
            }
        }
    }

    private static List<Object> tables(Language owner, String group) {
        List<Object> tables = owner.languages.rules(owner.id(), group);
        if (group.equals(CODE)) {
            tables.add(Map.of("use", COMMENTS + " " + STRINGS));
        } else if (group.equals(COMMENTS) && tables.isEmpty()) {
            addComments(owner, tables);
        } else if (group.equals(STRINGS) && tables.isEmpty()) {
            addStrings(owner, tables);
        } else if (group.equals("nested-comments")) {
            addBlockComments(owner, tables);
        }
        return tables;
    }

    private static void addComments(Language owner, List<Object> tables) {
        addBlockComments(owner, tables);
        for (String mark : owner.words(LanguageKey.LINE_COMMENT)) {
            tables.add(Map.of("open", RulePattern.quote(mark), "token", "comment"));
        }
    }

    private static void addBlockComments(Language owner, List<Object> tables) {
        List<String> marks = owner.words(LanguageKey.BLOCK_COMMENT);
        String inside = owner.flag(LanguageKey.NESTED_COMMENTS) ? "nested-comments" : "";
        for (int i = 0; i < marks.size(); i += 2) {
            String open = RulePattern.quote(marks.get(i));
            tables.add(Map.of(
                    "open", open, "close", RulePattern.quote(marks.get(i + 1)), "token", "comment", "inside", inside));
        }
    }

    /** Longer quotes come first, so that three quotes are not taken for an empty string and one more. */
    private static void addStrings(Language owner, List<Object> tables) {
        TreeMap<String, Object> byQuote = new TreeMap<>();
        for (LanguageKey key : List.of(LanguageKey.STRINGS, LanguageKey.LONG_STRINGS, LanguageKey.RAW_STRINGS)) {
            for (String quote : owner.words(key)) {
                String mark = RulePattern.quote(quote);
                Map<String, Object> rule = new HashMap<>(Map.of("open", mark, "close", mark, "token", "string"));
                rule.put("one-line", key == LanguageKey.STRINGS);
                if (key != LanguageKey.RAW_STRINGS) {
                    rule.put("escape", "\\");
                }
                byQuote.put(quote, rule);
            }
        }
        tables.addAll(byQuote.descendingMap().values());
    }
}
