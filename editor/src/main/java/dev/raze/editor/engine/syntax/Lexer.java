package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Lexes a text block by block, by a {@link Grammar}. A block may end anywhere, and a rule sees only a little of the line
 * on each side, so a long line costs no more than short ones. For one thread.
 *
 * <p>At each place it tries an escape, the closing mark of the open span, and the span's rules in order. If none
 * matches, it takes a word or a byte.
 */
final class Lexer {
    /** How far ahead of its place a rule can see, and so the longest match. */
    static final int LOOK_AHEAD = 1024;

    private static final int LOOK_BEHIND = 256;

    /** Deeper spans are not opened, which bounds the memory that a state takes. */
    static final int MAX_DEPTH = 10_000;

    /** Marks that match the empty string could open and close a span at one place for ever. */
    private static final int MAX_EMPTY_STEPS = 16;

    /** A span that starts with the next line, as a here-document does. */
    record PendingSpan(
            Rule rule,
            @Nullable RulePattern close,
            @Nullable Language embedded) {}

    /** All that is needed to resume lexing at an offset. */
    record LexerState(Span span, List<PendingSpan> pending) {}

    private final Text text;
    private final RuleInput input = new RuleInput();
    private final IdentityHashMap<RulePattern, Matcher> matchers = new IdentityHashMap<>();
    private final List<TokenBlock.LanguageChange> languages = new ArrayList<>();
    private byte[] bytes = {};
    private byte[] tags = {};

    /** The offset of {@code bytes[0]}. All other places are indexes into that array. */
    private long origin;

    private int length;
    private int lineStart;
    private int lineEnd;
    private int at;
    private int emptySteps;
    private Span span;
    private List<PendingSpan> pending = List.of();
    private @Nullable Matcher matched;
    private @Nullable RulePattern tried;

    Lexer(Text text, Language language) {
        this.text = text;
        span = Span.top(language);
    }

    static LexerState start(Language language) {
        return new LexerState(Span.top(language), List.of());
    }

    /** How many characters the rules read for the last block. */
    int steps() {
        return input.steps;
    }

    /**
     * Lexes from an offset until it has reached another, or the end of the token there.
     *
     * @throws Failure if a rule takes too long
     */
    TokenBlock lex(long from, long until, LexerState state) {
        read(from, until);
        span = state.span;
        pending = state.pending;
        languages.clear();
        languages.add(new TokenBlock.LanguageChange(from, span.language()));
        int first = at;
        int end = (int) Math.min(length, until - origin);
        try {
            while (at < end) {
                int before = at;
                step(end);
                emptySteps = at == before ? emptySteps + 1 : 0;
            }
        } catch (RuleInput.TooCostly | StackOverflowError e) {
            throw failureOfRule("takes too long");
        } catch (IllegalArgumentException e) {
            // A closing mark was checked with one sample value of $1, so the real value may still break it.
            throw failureOfRule("is not a regex");
        }
        return new TokenBlock(
                from, Arrays.copyOfRange(tags, first, at), List.copyOf(languages), new LexerState(span, pending));
    }

    private Failure failureOfRule(String what) {
        return new Failure("the rule '" + (tried == null ? "" : tried.source) + "' of " + span.language() + " " + what
                + " in line " + (text.at(origin + at).lineNumber() + 1));
    }

    private void read(long from, long until) {
        origin = Math.max(0, from - LOOK_BEHIND);
        length = (int) (Math.min(text.length(), until + LOOK_AHEAD) - origin);
        if (bytes.length < length) {
            bytes = new byte[length];
            tags = new byte[length];
        }
        text.read(origin, origin + length, bytes, 0);
        at = (int) (from - origin);
        lineStart = at;
        while (lineStart > 0 && !Ending.isCrOrLf(bytes[lineStart - 1])) {
            lineStart--;
        }
        findLineEnd();
        input.steps = 0;
    }

    private void step(int blockEnd) {
        Rule rule = span.rule();
        int value = bytes[at] & 0xFF;
        boolean mayMatch = emptySteps < MAX_EMPTY_STEPS;
        if (mayMatch && span.embedding() != null && closes(span.embedding(), value)) {
            return;
        }
        if (rule != null && value == rule.escape) {
            escape();
        } else if (mayMatch && closes(span, value)) {
            return;
        } else if (at == lineEnd) {
            endLine();
        } else if (!mayMatch || !appliesRule(value)) {
            takeUnmatched(value, blockEnd);
        }
    }

    private void escape() {
        tags[at++] = (byte) span.tag();
        if (at < lineEnd) {
            tags[at++] = (byte) span.tag();
        } else if (at < length) {
            passEnding();
        }
    }

    private boolean closes(Span open, int value) {
        RulePattern close = open.close();
        int end = close != null && (at == lineEnd || close.canStartWith(value)) ? match(close) : -1;
        if (end < 0) {
            return false;
        }
        Span outer = Objects.requireNonNull(open.outer());
        take(end, open.marks(), 0, kindOf(outer.tag()) == kindOf(open.marks()) ? 0 : TokenBlock.ENDS);
        enter(outer);
        return true;
    }

    private void endLine() {
        Rule rule = span.rule();
        if (rule != null && rule.oneLine) {
            enter(Objects.requireNonNull(span.outer()));
            return;
        }
        passEnding();
        // The first of several here-documents is the innermost, so that it closes first.
        for (int i = pending.size() - 1; i >= 0; i--) {
            PendingSpan next = pending.get(i);
            enter(span.open(next.rule, next.close, next.embedded, -1));
        }
        pending = List.of();
    }

    private void passEnding() {
        boolean crlf = bytes[at] == '\r' && at + 1 < length && bytes[at + 1] == '\n';
        take(at + (crlf ? 2 : 1), span.tag(), 0, 0);
        lineStart = at;
        findLineEnd();
    }

    private boolean appliesRule(int value) {
        for (Rule rule : span.rules().startingWith(value)) {
            if ((rule.first && origin + at > 0) || (rule.operand && followsOperand())) {
                continue;
            }
            int end = match(rule.start);
            if (rule.isSpan && end >= 0) {
                open(rule, end);
                return true;
            }
            if (end > at) {
                int tag = rule.tag < 0 ? span.tag() : rule.tag;
                boolean own = kindOf(tag) != kindOf(span.tag());
                boolean staysOpen = end == lineEnd && kindOf(tag) == SyntaxKind.COMMENT;
                take(end, tag, own ? TokenBlock.STARTS : 0, own && !staysOpen ? TokenBlock.ENDS : 0);
                return true;
            }
        }
        return false;
    }

    private void open(Rule rule, int end) {
        if (span.depth() + pending.size() >= MAX_DEPTH) {
            throw new Failure(
                    "line " + (text.at(origin + at).lineNumber() + 1) + " is nested more than " + MAX_DEPTH + " deep");
        }
        RulePattern close = rule.close.isEmpty() ? null : rule.closer(filledIn(rule.close));
        Language embedded = rule.language.isEmpty()
                ? null
                : span.language().languages.named(rule.language.equals("$1") ? group() : rule.language);
        boolean nests = rule.nested && end > at && "([{<".indexOf(bytes[end - 1]) >= 0;
        Span inner = span.open(rule, close, embedded, nests ? bytes[end - 1] : -1);
        int starts = kindOf(inner.marks()) == kindOf(span.tag()) ? 0 : TokenBlock.STARTS;
        take(end, inner.marks(), starts, rule.nextLine && starts != 0 ? TokenBlock.ENDS : 0);
        if (rule.nextLine) {
            pending = new ArrayList<>(pending);
            pending.add(new PendingSpan(rule, close, embedded));
        } else {
            enter(rule.twice ? inner.again() : inner);
        }
    }

    /** A closing mark with the values of the opening one. A bracket stands for the one that closes it. */
    private String filledIn(String close) {
        if (close.contains("$1")) {
            String mark = group();
            int bracket = mark.length() == 1 ? "([{<".indexOf(mark) : -1;
            return close.replace("$1", RulePattern.quote(bracket < 0 ? mark : ")]}>".substring(bracket, bracket + 1)));
        }
        return close.contains("$indent") ? close.replace("$indent", "[ \\t]{" + indentation() + "}") : close;
    }

    /** The first group that took part in the last match. */
    private String group() {
        for (int group = 1; matched != null && group <= matched.groupCount(); group++) {
            if (matched.start(group) >= 0) {
                return Utf8.decode(bytes, lineStart + matched.start(group), lineStart + matched.end(group));
            }
        }
        return "";
    }

    /** The dashes of a list count as indentation for what follows them, unless that is the mark itself. */
    private int indentation() {
        int end = lineStart;
        while (end < at
                && (bytes[end] == ' '
                        || bytes[end] == '\t'
                        || (bytes[end] == '-' && end + 2 < at && bytes[end + 1] == ' '))) {
            end++;
        }
        return end - lineStart;
    }

    private void takeUnmatched(int value, int blockEnd) {
        Vocabulary vocabulary = span.rules().vocabulary;
        if (value == span.bracket()) {
            tags[at++] = (byte) span.tag();
            enter(span.depth() < MAX_DEPTH ? span.again() : span);
        } else if (vocabulary == null) {
            takeText(Math.min(lineEnd, blockEnd));
        } else if (vocabulary.isWordByte(value)) {
            int end = vocabulary.wordEnd(bytes, at, limit());
            take(end, tagOf(vocabulary.ofWord(bytes, at, end, end < length && bytes[end] == '(')), 0, 0);
        } else {
            tags[at++] = (byte) tagOf(vocabulary.ofSymbol(value));
        }
    }

    /** Takes a byte, and those after it that nothing can start with. Most of a string or comment goes this way. */
    private void takeText(int limit) {
        RulePattern close = closeInsideLine(span);
        RulePattern outerClose = closeInsideLine(span.embedding());
        int escape = span.rule() == null ? -1 : span.rule().escape;
        RuleSet rules = span.rules().rules.isEmpty() ? null : span.rules();
        int end = at + 1;
        for (; end < limit; end++) {
            int value = bytes[end] & 0xFF;
            if (value == escape
                    || value == span.bracket()
                    || (close != null && close.canStartWith(value))
                    || (outerClose != null && outerClose.canStartWith(value))
                    || (rules != null && rules.startingWith(value).length > 0)) {
                break;
            }
        }
        take(end, span.tag(), 0, 0);
    }

    private static @Nullable RulePattern closeInsideLine(@Nullable Span open) {
        return open == null || open.close() == null || open.close().needsLineStart ? null : open.close();
    }

    /** Whether a value ends here, so that a slash divides and starts no regex. */
    private boolean followsOperand() {
        int end = at;
        while (end > lineStart && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
            end--;
        }
        Vocabulary vocabulary = span.language().grammar().vocabulary;
        int start = end;
        while (start > lineStart && vocabulary.isWordByte(bytes[start - 1] & 0xFF)) {
            start--;
        }
        if (start < end) {
            boolean isMember = start > lineStart && ".$@".indexOf(bytes[start - 1]) >= 0;
            return isMember || vocabulary.ofWord(bytes, start, end, false) != Token.KEYWORD;
        }
        boolean isIncrement =
                end - 1 > lineStart && bytes[end - 1] == bytes[end - 2] && "+-".indexOf(bytes[end - 1]) >= 0;
        return isIncrement || (end > lineStart && ")]}\"'`".indexOf(bytes[end - 1]) >= 0);
    }

    /** Where a match that starts here ends, or -1. */
    private int match(RulePattern pattern) {
        byte[] literal = pattern.literal;
        if (literal != null) {
            for (int i = 0; i < literal.length; i++) {
                if (at + i >= lineEnd || bytes[at + i] != literal[i]) {
                    return -1;
                }
            }
            return at + literal.length;
        }
        if (at > lineStart && pattern.needsLineStart) {
            return -1;
        }
        tried = pattern;
        input.show(bytes, lineStart, limit());
        Matcher matcher = matchers.get(pattern);
        if (matcher == null) {
            matcher = pattern.matcher(input);
            matchers.put(pattern, matcher);
        }
        if (!matcher.region(at - lineStart, input.length()).lookingAt()) {
            return -1;
        }
        matched = matcher;
        return lineStart + matcher.end();
    }

    private void take(int end, int tag, int firstFlag, int lastFlag) {
        if (end > at) {
            for (int i = at; i < end; i++) {
                tags[i] = (byte) tag;
            }
            if (kindOf(tag) != SyntaxKind.CODE) {
                tags[at] |= (byte) firstFlag;
                tags[end - 1] |= (byte) lastFlag;
            }
            at = end;
        }
    }

    private void enter(Span next) {
        if (next.language() != span.language()) {
            languages.add(new TokenBlock.LanguageChange(origin + at, next.language()));
        }
        span = next;
    }

    private int tagOf(Token token) {
        return token == Token.PLAIN ? span.tag() : TokenBlock.tag(token, SyntaxKind.CODE);
    }

    private int limit() {
        return Math.min(lineEnd, at + LOOK_AHEAD);
    }

    private void findLineEnd() {
        int end = at;
        while (end < length && !Ending.isCrOrLf(bytes[end])) {
            end++;
        }
        lineEnd = end;
    }

    private static SyntaxKind kindOf(int tag) {
        return TokenBlock.kind(tag);
    }
}
