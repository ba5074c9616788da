package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a language file can say. docs/languages.md describes each key. */
public enum LanguageKey {
    EXTENDS(Type.STRING),
    ALIASES(Type.WORDS),
    FILES(Type.WORDS),
    SHARED_FILES(Type.WORDS),
    TYPICAL_LINE(Type.REGEX),
    INTERPRETERS(Type.WORDS),
    FIRST_LINE(Type.REGEX),
    PROSE(Type.BOOLEAN),
    INDENT_STYLE(Type.STRING),
    INDENT_SIZE(Type.NUMBER),
    INDENT_AFTER(Type.REGEX),
    INDENT_NEXT(Type.REGEX),
    OUTDENT_AFTER(Type.REGEX),
    OUTDENT_ON(Type.REGEX),
    BRANCH(Type.REGEX),
    LABEL(Type.REGEX),
    CLAUSES(Type.WORDS),
    PAIRS(Type.WORDS),
    TAGS(Type.BOOLEAN),
    VOID_TAGS(Type.WORDS),
    LINE_COMMENT(Type.WORDS),
    BLOCK_COMMENT(Type.WORDS),
    NESTED_COMMENTS(Type.BOOLEAN),
    CONTINUED_COMMENTS(Type.WORDS),
    STRINGS(Type.WORDS),
    LONG_STRINGS(Type.WORDS),
    RAW_STRINGS(Type.WORDS),
    KEYWORDS(Type.WORDS),
    TYPES(Type.WORDS),
    CONSTANTS(Type.WORDS),
    IGNORE_CASE(Type.BOOLEAN),
    CAPITALISED_TYPES(Type.BOOLEAN),
    WORD_CHARACTERS(Type.STRING),
    WORD_ENDINGS(Type.STRING),
    MEMBER_MARKS(Type.STRING),
    STATEMENT_END(Type.STRING),
    FAMILY(Type.STRING),
    OPERATORS(Type.WORDS),
    STATEMENT_WORDS(Type.WORDS),
    DECLARING_WORDS(Type.WORDS),
    CONDITION_WORDS(Type.WORDS),
    BRACED_WORDS(Type.WORDS),
    BLOCKS(Type.WORDS),
    FORMS(Type.WORDS),
    SYMBOLS(Type.COMMANDS),
    RULES(Type.TABLE),
    FORMATTER(Type.COMMANDS),
    FORMATTER_ROOT(Type.WORDS),
    FORMAT_ON_SAVE(Type.BOOLEAN),
    ON_SAVE(Type.STRING),
    SNIPPETS(Type.TABLE),
    SERVER(Type.COMMANDS),
    ALSO_SERVERS(Type.COMMANDS),
    SERVER_OPTIONS(Type.TABLE),
    LANGUAGE_ID(Type.STRING),
    ROOT_MARKERS(Type.WORDS);

    private enum Type {
        STRING("a string in quotes"),
        REGEX("a regex in quotes"),
        WORDS("a string of words, or a list of strings"),
        COMMANDS("a string, or a list of strings"),
        NUMBER("a whole number from 1 to 32"),
        BOOLEAN("true or false"),
        TABLE("a table");

        final String description;

        Type(String description) {
            this.description = description;
        }
    }

    /** The key as it is written. */
    final String key = Spelling.of(this);

    private final Type type;

    LanguageKey(Type type) {
        this.type = type;
    }

    /** Whether the key is for detecting the language. Such keys are not inherited. */
    boolean identifies() {
        return compareTo(PROSE) < 0;
    }

    /** Throws {@link IllegalArgumentException} with a message for the user, if the value does not suit this key. */
    public void check(Object value) {
        boolean suits =
                switch (type) {
                    case STRING, REGEX -> value instanceof String;
                    case WORDS, COMMANDS ->
                        value instanceof String
                                || (value instanceof List<?> list
                                        && list.stream().allMatch(String.class::isInstance));
                    case NUMBER -> value instanceof Long number && number >= 1 && number <= 32;
                    case BOOLEAN -> value instanceof Boolean;
                    case TABLE -> value instanceof Map;
                };
        require(suits, type.description);
        if (type == Type.REGEX) {
            RulePattern.compile((String) value);
        } else if (this == INDENT_STYLE) {
            require(value.equals("tabs") || value.equals("spaces"), "\"tabs\" or \"spaces\"");
        } else if (this == BLOCK_COMMENT) {
            require(words(value).size() % 2 == 0, "an opening and a closing mark, as in \"/* */\"");
        } else if (this == BLOCKS) {
            require(words(value).size() % 2 == 0, "opening and closing marks, as in \"{ } do end\"");
        } else if (this == STATEMENT_END && !value.equals("")) {
            Spelling.constant("statement end", (String) value, ExpressionRules.StatementEnd.values());
        } else if (this == OPERATORS) {
            ExpressionRules.table(words(value));
        } else if (this == FORMS) {
            words(value).forEach(form -> Spelling.constant("form", form, ExpressionRules.Form.values()));
        } else if (this == SNIPPETS) {
            require(((Map<?, ?>) value).values().stream().allMatch(String.class::isInstance), "a table of strings");
        } else if (this == SYMBOLS) {
            words(value instanceof String one ? List.of(one) : value).forEach(SymbolRule::check);
        } else if (this == PAIRS) {
            require(words(value).stream().allMatch(pair -> pair.length() == 2), "pairs of characters, as in \"() []\"");
        }
    }

    /** The strings of a list, or the words of a string. */
    static List<String> words(@Nullable Object value) {
        List<String> words = new ArrayList<>();
        if (value instanceof List<?> list) {
            for (Object item : list) {
                words.add(item.toString());
            }
        } else if (value != null) {
            words.addAll(List.of(
                    value.toString().replace('\n', ' ').replace('\t', ' ').split(" ", -1)));
        }
        words.removeAll(Set.of(""));
        return words;
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new IllegalArgumentException("'" + key + "' must be " + expected);
        }
    }
}
