package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a language builds expressions and ends statements. docs/code-patterns.md describes the keys. */
public final class ExpressionRules {
    /** In a table, these stand for a cast, for any name, and for a call without brackets. */
    public static final String CAST = "()";

    public static final String ANY_NAME = "NAME";
    public static final String COMMAND = "CALL";

    /** What ends a statement, besides a semicolon. */
    public enum StatementEnd {
        SEMICOLON,
        /** A line break, unless the next line starts with what can only go on, such as a dot. */
        LINE,
        /** A line break, unless the next line starts with any operator. */
        EXPRESSION,
        /** As in a shell, where operands are words. */
        COMMAND,
        /** As in YAML. */
        INDENTATION
    }

    /** What a language can write besides operators, calls and indexes. */
    public enum Form {
        ADJACENT_STRINGS,
        ASSIGNED_LISTS,
        BARE_POINTS,
        DIRECTIVES,
        ELEMENTS,
        KEYWORD_ARGUMENTS,
        POINTER_DECLARATIONS,
        PREFIX_TYPES,
        TRAILING_BRACES,
        TUPLES,
        TYPE_ARGUMENTS
    }

    public final StatementEnd statementEnd;
    public final boolean ignoresCase;
    private final Set<String> statementWords;
    private final Set<String> declaringWords;
    private final Set<String> conditionWords;
    private final Set<String> bracedWords;
    private final Map<String, String> blocks = new HashMap<>();
    private final Set<Form> forms = EnumSet.noneOf(Form.class);
    private final Map<String, Operator> unspelled = new HashMap<>();

    /** By their first character, the longest first. */
    private final List<List<Operator>> operators = new ArrayList<>();

    private int assignmentLevel;

    /** From the list that a language has for each key. */
    ExpressionRules(String end, boolean ignoresCase, Function<String, List<String>> lists) {
        this.ignoresCase = ignoresCase;
        statementEnd = Spelling.constant("statement end", end, StatementEnd.values());
        statementWords = Set.copyOf(lists.apply("statement-words"));
        declaringWords = Set.copyOf(lists.apply("declaring-words"));
        conditionWords = Set.copyOf(lists.apply("condition-words"));
        bracedWords = Set.copyOf(lists.apply("braced-words"));
        List<String> marks = lists.apply("blocks");
        for (int i = 0; i < marks.size(); i += 2) {
            blocks.put(marks.get(i), marks.get(i + 1));
        }
        for (String form : lists.apply("forms")) {
            forms.add(Spelling.constant("form", form, Form.values()));
        }
        add(table(lists.apply("operators")));
    }

    /** Reads rows such as {@code "left * / %"}, and throws a {@link RuntimeException} that says what is wrong. */
    static List<Operator> table(List<String> rows) {
        List<Operator> table = new ArrayList<>();
        int level = 0;
        for (String row : rows) {
            List<String> words = new ArrayList<>(List.of(row.strip().split(" +", -1)));
            Operator.Kind kind = Spelling.constant("kind of operator", words.remove(0), Operator.Kind.values());
            int width = kind == Operator.Kind.TERNARY || kind == Operator.Kind.CLOSURE ? 2 : 1;
            if (words.isEmpty() || words.size() % width != 0 || !row.chars().allMatch(c -> c < 0x80)) {
                throw new IllegalArgumentException("the row \"" + row + "\" must list operators in ASCII"
                        + (width == 2 ? ", each with its second mark" : ""));
            }
            // Odd levels are left for the comma.
            level += 2;
            for (int i = 0; i < words.size(); i += width) {
                String word = words.get(i);
                String spelling = Character.isLetter(word.charAt(0)) ? word.replace('-', ' ') : word;
                table.add(new Operator(kind, spelling, width == 2 ? words.get(i + 1) : "", level));
            }
        }
        return table;
    }

    public boolean has(Form form) {
        return forms.contains(form);
    }

    /** The operators that may start with a byte, the longest first. */
    public List<Operator> startingWith(int value) {
        return value < 0 || value >= 0x80 ? List.of() : operators.get(Character.toLowerCase(value));
    }

    /** The operator that a table gives as {@link #CAST}, {@link #ANY_NAME} or {@link #COMMAND}. */
    public @Nullable Operator unspelled(String name) {
        return unspelled.get(name);
    }

    /** The comma of {@code a, b = b, a}. */
    public Operator listComma() {
        return new Operator(Operator.Kind.LEFT, ",", "", assignmentLevel - 1);
    }

    /** Whether a keyword belongs to a statement, and so is no value. */
    public boolean isStatementWord(String keyword) {
        return statementWords.contains(keyword) || declares(keyword) || takesCondition(keyword);
    }

    public boolean declares(String keyword) {
        return declaringWords.contains(keyword);
    }

    /** Whether the brackets after a keyword are the statement's own, and no operand. */
    public boolean takesCondition(String keyword) {
        return conditionWords.contains(keyword);
    }

    /** Whether a keyword starts something that ends with the next block in braces. */
    public boolean isBraced(String keyword) {
        return bracedWords.contains(keyword);
    }

    /** What closes the block of statements that a mark opens, or null if it opens none. */
    public @Nullable String closerOf(String mark) {
        return blocks.get(mark);
    }

    public boolean closesBlock(String mark) {
        return blocks.containsValue(mark);
    }

    private void add(List<Operator> table) {
        for (int value = 0; value < 0x80; value++) {
            operators.add(new ArrayList<>(0));
        }
        table.sort(Comparator.comparingInt(operator -> -operator.spelling().length()));
        for (Operator operator : table) {
            if (List.of(CAST, ANY_NAME, COMMAND).contains(operator.spelling())) {
                unspelled.put(operator.spelling(), operator);
            } else {
                startingWith(operator.spelling().charAt(0)).add(operator);
            }
            assignmentLevel = operator.kind() == Operator.Kind.ASSIGN ? operator.level() : assignmentLevel;
        }
    }
}
