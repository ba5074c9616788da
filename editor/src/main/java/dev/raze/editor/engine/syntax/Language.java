package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What raze knows of one language. Its file is read when that is first needed. Any thread may use it. */
public final class Language {
    public static final Language PLAIN = Languages.BUILT_IN.get("plain");
    public static final Language DIFF = Languages.BUILT_IN.get("diff");
    public static final Language MARKDOWN = Languages.BUILT_IN.get("markdown");
    public static final Language RAZE = Languages.BUILT_IN.get("raze");

    private static final List<String> STANDARD_PAIRS = List.of("()", "[]", "{}", "\"\"", "''");

    public record BlockComment(String open, String close) {}

    final Languages languages;
    private final String id;
    private final Map<LanguageKey, RulePattern> patterns = new ConcurrentHashMap<>();
    private volatile @Nullable Grammar grammar;
    private volatile @Nullable ExpressionRules expressions;

    Language(Languages languages, String id) {
        this.languages = languages;
        this.id = id;
    }

    /** The name that users see and type. */
    public String id() {
        return id;
    }

    public boolean is(String name) {
        return id.equals(name);
    }

    public boolean isPlain() {
        return is("plain");
    }

    /** Whether it is mostly sentences, as Markdown is. */
    public boolean isProse() {
        return flag(LanguageKey.PROSE);
    }

    /** "tabs" or "spaces", or null if the language has no convention. */
    public @Nullable String indentStyle() {
        return string(LanguageKey.INDENT_STYLE);
    }

    /** The usual width of a level of indentation, or 0 if the language has no convention. */
    public int indentSize() {
        String size = string(LanguageKey.INDENT_SIZE);
        return size == null ? 0 : Integer.parseInt(size);
    }

    /** Whether the user's own files give a key its value. */
    public boolean isSetByUser(LanguageKey key) {
        return languages.isSetByUser(id, key);
    }

    /** Whether the next line goes a level in, after this line without its comment. Brackets are not considered. */
    public boolean indentsAfter(String code) {
        return finds(LanguageKey.INDENT_AFTER, code);
    }

    /** Whether only the next statement goes a level in, as after C's {@code if} with no brace. */
    public boolean indentsNext(String code) {
        return finds(LanguageKey.INDENT_NEXT, code);
    }

    /** Whether a line starts one of the branches of a switch, which line up with each other. */
    public boolean startsBranch(String line) {
        return finds(LanguageKey.BRANCH, line);
    }

    /** Whether the next line goes a level out, as after Python's {@code return}. */
    public boolean outdentsAfter(String code) {
        return finds(LanguageKey.OUTDENT_AFTER, code);
    }

    /** Whether this line itself stands a level out, as {@code else:} and {@code end} do. */
    public boolean outdentsOn(String code) {
        return finds(LanguageKey.OUTDENT_ON, code);
    }

    /** Whether its file says which lines open a block, besides those with an open bracket. */
    public boolean hasIndentRules() {
        return string(LanguageKey.INDENT_AFTER) != null;
    }

    /** Whether a line stands at the depth of the bracket that holds it, as {@code private:} does. */
    public boolean isLabel(String code) {
        return finds(LanguageKey.LABEL, code);
    }

    /** The first words of the clauses that one such as {@code else} can follow; none if the language does not say. */
    public List<String> clausesBefore(String word) {
        for (String clause : words(LanguageKey.CLAUSES)) {
            if (clause.startsWith(word + ":")) {
                return LanguageKey.words(clause.substring(word.length() + 1));
            }
        }
        return List.of();
    }

    /** Whether it has elements with start and end tags. */
    public boolean hasTags() {
        return flag(LanguageKey.TAGS);
    }

    /** Whether an element never has an end tag, like HTML's {@code br}. */
    public boolean isVoidTag(String name) {
        return words(LanguageKey.VOID_TAGS).contains(name.toLowerCase(Locale.ROOT));
    }

    /** What a name may hold besides letters, digits and underscores. */
    public String wordCharacters() {
        return Objects.requireNonNullElse(string(LanguageKey.WORD_CHARACTERS), "");
    }

    /** The quotes of the strings that may span lines. */
    public List<String> longStrings() {
        return words(LanguageKey.LONG_STRINGS);
    }

    /** The brackets and quotes that close themselves, two characters each. */
    public List<String> pairs() {
        return languages.value(id, LanguageKey.PAIRS) == null ? STANDARD_PAIRS : words(LanguageKey.PAIRS);
    }

    /** Whether a byte is a suffix of the word before it, as in Ruby's {@code empty?}, given the next byte. */
    public boolean endsWord(int value, int next) {
        return grammar().vocabulary.isEnding(value, next);
    }

    /** Whether a byte joins a value to its member as a dot does, like the colon of Lua's {@code a:b()}. */
    public boolean isMemberMark(int value) {
        return grammar().vocabulary.memberMarks.indexOf(value) >= 0;
    }

    /** Its operators and statements, or null if its file does not give them. */
    public @Nullable ExpressionRules expressions() {
        String end = expressions == null ? string(LanguageKey.STATEMENT_END) : null;
        if (end != null) {
            expressions = new ExpressionRules(end, flag(LanguageKey.IGNORE_CASE), this::wordsOfFamily);
        }
        return expressions;
    }

    /** How its functions, types or headings are found, the first that matches winning. */
    public List<SymbolRule> symbolRules() {
        return commands(LanguageKey.SYMBOLS).stream().map(SymbolRule::new).toList();
    }

    /** Whether its lines nest, which those of prose, logs, diffs and tables do not. */
    public boolean nests() {
        return !isProse() && (indentSize() > 0 || lineComment() != null || blockComment() != null);
    }

    public @Nullable String lineComment() {
        List<String> marks = words(LanguageKey.LINE_COMMENT);
        return marks.isEmpty() ? null : marks.get(0);
    }

    public @Nullable BlockComment blockComment() {
        List<String> marks = words(LanguageKey.BLOCK_COMMENT);
        return marks.isEmpty() ? null : new BlockComment(marks.get(0), marks.get(1));
    }

    /** The marks of line comments that go on in the next line, such as {@code ///}. */
    public List<String> continuedComments() {
        return words(LanguageKey.CONTINUED_COMMENTS);
    }

    /** A shell command that formats its input. */
    /** The commands that format it, the most wanted first. */
    public List<String> formatters() {
        return commands(LanguageKey.FORMATTER);
    }

    /** The source of each snippet, by its name. */
    public Map<String, String> snippets() {
        Map<String, String> snippets = new LinkedHashMap<>();
        if (languages.value(id, LanguageKey.SNIPPETS) instanceof Map<?, ?> table) {
            table.forEach((name, source) -> snippets.put(name.toString(), source.toString()));
        }
        return snippets;
    }

    /** The files that mark the folder in which the formatter runs. A user's formatter takes only the user's. */
    public List<String> formatterRoot() {
        boolean isForAnother = isSetByUser(LanguageKey.FORMATTER) && !isSetByUser(LanguageKey.FORMATTER_ROOT);
        return isForAnother ? List.of() : words(LanguageKey.FORMATTER_ROOT);
    }

    /** The ending of its files' names, with the dot, or nothing. */
    public String usualExtension() {
        return words(LanguageKey.FILES).stream()
                .filter(name -> name.startsWith("*."))
                .findFirst()
                .orElse("*")
                .substring(1);
    }

    public boolean formatOnSave() {
        return flag(LanguageKey.FORMAT_ON_SAVE);
    }

    /** A script that is run before each save. */
    public @Nullable String onSave() {
        return string(LanguageKey.ON_SAVE);
    }

    /** The commands that start a language server, the most wanted first. */
    public List<String> servers() {
        return commands(LanguageKey.SERVER);
    }

    /** The commands of the servers that run beside that one. */
    public List<String> alsoServers() {
        return commands(LanguageKey.ALSO_SERVERS);
    }

    /** The name by which servers know the language. */
    public String languageId() {
        return Objects.requireNonNullElse(string(LanguageKey.LANGUAGE_ID), id);
    }

    /** The names of files that stand in a project's top folder. */
    public List<String> rootMarkers() {
        return words(LanguageKey.ROOT_MARKERS);
    }

    /** Maps, lists, strings, numbers and booleans, for the server. */
    public Map<String, Object> serverOptions() {
        Map<String, Object> options = new LinkedHashMap<>();
        if (languages.value(id, LanguageKey.SERVER_OPTIONS) instanceof Map<?, ?> table) {
            table.forEach((key, value) -> options.put(key.toString(), value));
        }
        return options;
    }

    @Override
    public String toString() {
        return id;
    }

    Grammar grammar() {
        Grammar known = grammar;
        if (known == null) {
            known = new Grammar(this);
            grammar = known;
        }
        return known;
    }

    /** The string value of a key, or null if it has none. An empty string removes the built-in value. */
    @Nullable
    String string(LanguageKey key) {
        Object value = languages.value(id, key);
        return value == null || value.equals("") ? null : value.toString();
    }

    List<String> words(LanguageKey key) {
        return LanguageKey.words(languages.value(id, key));
    }

    private List<String> commands(LanguageKey key) {
        Object value = languages.value(id, key);
        return LanguageKey.words(value instanceof String one ? List.of(one) : value);
    }

    private List<String> wordsOfFamily(String name) {
        LanguageKey key = Spelling.constant("key", name, LanguageKey.values());
        String family = languages.value(id, key) == null ? string(LanguageKey.FAMILY) : null;
        return Objects.requireNonNullElse(family == null ? null : languages.named(family), this)
                .words(key);
    }

    boolean flag(LanguageKey key) {
        return "true".equals(string(key));
    }

    boolean finds(LanguageKey key, String line) {
        String regex = string(key);
        return regex != null
                && patterns.computeIfAbsent(key, unused -> new RulePattern(regex))
                        .isFoundIn(line);
    }
}
