package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.codepattern.CodeMatcher;
import dev.raze.editor.engine.codepattern.CodeNotes;
import dev.raze.editor.engine.codepattern.CodePattern;
import dev.raze.editor.engine.codepattern.CodeTemplate;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Utf8;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to look for: a string, a regex or a code pattern, checked and ready for any number of texts and threads. */
public final class Query {
    private final String source;
    private final boolean isRegex;
    private final boolean ignoresCase;
    private final boolean skipsStyleCodes;

    /** Null for a string that is found by comparing bytes. */
    private final @Nullable Regex regex;

    private final @Nullable CodePattern code;

    /** What tells a code pattern the language of the text. */
    private final @Nullable SyntaxIndex syntax;

    private final List<CodeCondition> conditions;
    private final @Nullable CodeNotes notes;

    private Query(
            String source,
            boolean ignoresCase,
            CodePattern code,
            @Nullable SyntaxIndex syntax,
            List<CodeCondition> conditions,
            @Nullable CodeNotes notes) {
        this.conditions = conditions;
        skipsStyleCodes = false;
        this.notes = notes;
        this.source = source;
        this.isRegex = false;
        this.ignoresCase = ignoresCase;
        this.regex = null;
        this.code = code;
        this.syntax = syntax;
    }

    private Query(String source, boolean isRegex, boolean ignoresCase, @Nullable Regex regex, boolean skipsStyleCodes) {
        this.skipsStyleCodes = skipsStyleCodes;
        this.source = source;
        this.isRegex = isRegex;
        this.ignoresCase = ignoresCase;
        this.regex = regex;
        this.code = null;
        this.syntax = null;
        this.conditions = List.of();
        this.notes = null;
    }

    public static Query literal(String string, boolean ignoreCase) {
        boolean plain = !ignoreCase && isPlain(string);
        return new Query(string, false, ignoreCase, plain ? null : new Regex(quote(string), ignoreCase), false);
    }

    /**
     * A regex in Java's syntax.
     *
     * @throws Failure if it is not well formed
     */
    public static Query regex(String source, boolean ignoreCase) {
        return new Query(source, true, ignoreCase, new Regex(source, ignoreCase), false);
    }

    /**
     * Code with holes. It can be searched for once it is {@link #in} a language.
     *
     * @throws Failure if it is empty or too long
     */
    public static Query code(String source, boolean ignoreCase) {
        return new Query(source, ignoreCase, new CodePattern(source, ignoreCase), null, List.of(), null);
    }

    /** This query for the texts of one file or buffer. Only a code pattern is any different. */
    public Query in(SyntaxIndex index) {
        return code == null ? this : new Query(source, ignoresCase, code, index, conditions, notes);
    }

    /** This query for finding, but not replacing, in a text whose {@link StyleCodes} are concealed or are not. */
    public Query skippingStyleCodes(boolean skips) {
        return code != null || skips == skipsStyleCodes ? this : new Query(source, isRegex, ignoresCase, regex, skips);
    }

    /** This query, with listeners for what a code pattern has to say while it is searched for. */
    public Query noting(CodeNotes listeners) {
        return code == null ? this : new Query(source, ignoresCase, code, syntax, conditions, listeners);
    }

    /**
     * This code pattern, for only the matches that also meet a condition.
     *
     * @throws Failure if it is no code pattern, or lacks the condition's hole
     */
    public Query where(CodeCondition condition) {
        if (code == null) {
            throw new Failure("where needs a code pattern, between backticks");
        }
        if (condition instanceof CodeCondition.OnHole hole && (hole.name().isEmpty() || code.group(hole.name()) < 0)) {
            throw new Failure("no hole $" + hole.name() + " in " + this);
        }
        return new Query(
                source,
                ignoresCase,
                code,
                syntax,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList(),
                notes);
    }

    public List<CodeCondition> conditions() {
        return conditions;
    }

    /** The first hole of this code pattern that a text spells as the pattern does, such as {@code $a}; or null. */
    public @Nullable String holeSpelledIn(String text) {
        return code == null ? null : code.holeSpelledIn(text);
    }

    CodeTemplate template(String template) {
        if (code == null) {
            throw new Failure("a template between backticks needs a code pattern; write this replacement in quotes");
        }
        return new CodeTemplate(code, template);
    }

    public boolean isCode() {
        return code != null;
    }

    /** Whether a dollar sign in a replacement names a part of the match. */
    public boolean hasGroups() {
        return isRegex || isCode();
    }

    public String source() {
        return source;
    }

    public boolean isRegex() {
        return isRegex;
    }

    /** Whether its matches are just the places that hold the bytes of its source. */
    public boolean isPlainString() {
        return regex == null && code == null;
    }

    public boolean ignoresCase() {
        return ignoresCase;
    }

    /** A regex with the same groups, for those matches that are not part of a longer word. */
    public Query wholeWord() {
        if (isRegex || source.isEmpty()) {
            return regex("(?<!\\w)(?:" + source + ")(?!\\w)", ignoresCase);
        }
        String before = edge(source.codePointAt(0));
        return regex(before + quote(source) + edge(source.codePointBefore(source.length())), ignoresCase);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Query query
                && source.equals(query.source)
                && isRegex == query.isRegex
                && isCode() == query.isCode()
                && conditions.equals(query.conditions)
                && ignoresCase == query.ignoresCase;
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    /** As a message names it: {@code /colou?r/i} or {@code "word"}. */
    @Override
    public String toString() {
        if (isCode()) {
            return "`" + spellBlanks(source) + "`" + (ignoresCase ? "i" : "");
        }
        String body =
                isRegex ? escapeSlashes(source) : source.replace("\\", "\\\\").replace("\"", "\\\"");
        String mark = isRegex ? "/" : "\"";
        return mark + spellBlanks(body) + mark + (ignoresCase ? "i" : "");
    }

    /** The kind of selections that its matches become, which decides how commands treat an empty one. */
    public Selections.Kind kindOfMatches() {
        return regex != null && regex.matchesOnlyPositions()
                ? Selections.Kind.CURSORS
                : spansLines() ? Selections.Kind.BLOCKS : Selections.Kind.PLACES;
    }

    public boolean spansLines() {
        return isCode() || (regex != null && regex.spansLines());
    }

    /** Whether its matches in a line are the same whatever stands around that line. */
    public boolean seesOneLine() {
        return !spansLines() && (regex == null || !regex.testsPlaceInText());
    }

    /** The number of the group with this name or number, or -1. */
    public int group(String name) {
        return code != null ? code.group(name) : regex == null ? -1 : regex.group(name);
    }

    /** Bytes that every match holds, if any are known. */
    @Nullable
    Needle needle() {
        if (code != null || regex == null) {
            return code != null ? null : new Needle.Bytes(Utf8.encode(source), false);
        }
        Prefilter prefilter = regex.prefilter();
        return prefilter == null ? null : prefilter.needle();
    }

    Scan scan(SearchReader reader, RegexBudget budget) {
        if (code != null) {
            if (syntax == null) {
                throw new Failure("a code pattern cannot be used here");
            }
            Progress progress = (done, total) -> reader.report();
            // A search needs exact syntax. Only the highlights of a frame may make do with a guess.
            Syntax known = budget.perSearch() ? syntax.exact(reader.text, progress) : syntax.of(reader.text, progress);
            CodeMatcher matcher = new CodeMatcher(
                    code,
                    match -> conditions.stream().allMatch(one -> CodeCondition.holds(one, code, match, reader)),
                    notes == null ? CodeNotes.NONE : notes,
                    known,
                    progress);
            return new CodeScan(reader, code, ignoresCase, matcher, known);
        }
        return skipsStyleCodes
                ? new UnstyledScan(reader, shown -> scanBytes(shown, budget), spansLines())
                : scanBytes(reader, budget);
    }

    private Scan scanBytes(SearchReader reader, RegexBudget budget) {
        return regex == null
                ? new LiteralScan(reader, new Needle.Bytes(Utf8.encode(source), false))
                : new RegexScan(reader, regex, budget);
    }

    /** Whether every place that holds the string's bytes is a match, and no other. */
    private static boolean isPlain(String string) {
        for (int at = 0; at < string.length(); at = string.offsetByCodePoints(at, 1)) {
            int codePoint = string.codePointAt(at);
            if (codePoint == '\n' || codePoint == '\r' || Character.getType(codePoint) == Character.SURROGATE) {
                return false;
            }
        }
        return !string.isEmpty();
    }

    private static String edge(int codePoint) {
        return Pattern.matches("(?U)\\w", Character.toString(codePoint)) ? "\\b" : "";
    }

    /** A regex for this very string, whatever flags are in force around it. */
    public static String quote(String string) {
        StringBuilder quoted = new StringBuilder();
        for (int at = 0; at < string.length(); at++) {
            char next = string.charAt(at);
            quoted.append("\\^$.|?*+()[]{}# \f\013".indexOf(next) >= 0 ? "\\" : "")
                    .append(next);
        }
        return spellBlanks(quoted.toString());
    }

    private static String escapeSlashes(String regex) {
        StringBuilder escaped = new StringBuilder();
        boolean afterBackslash = false;
        for (int at = 0; at < regex.length(); at++) {
            char next = regex.charAt(at);
            escaped.append(next == '/' && !afterBackslash ? "\\" : "").append(next);
            afterBackslash = next == '\\' && !afterBackslash;
        }
        return escaped.toString();
    }

    private static String spellBlanks(String string) {
        return string.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    }
}
