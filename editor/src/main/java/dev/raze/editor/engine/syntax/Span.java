package dev.raze.editor.engine.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A string, comment or other construct that the lexer is inside. With those around it, it is all that the lexer
 * remembers. Immutable.
 *
 * @param outer null for the file itself
 * @param tag the {@link TokenBlock#tag} of the text that no rule matches
 * @param marks that of the closing mark
 * @param bracket the opening bracket that nests inside, or -1
 * @param embedding the nearest span around this one that holds another language; its closing mark ends this one too
 */
record Span(
        @Nullable Span outer,
        @Nullable Rule rule,
        Language language,
        RuleSet rules,
        @Nullable RulePattern close,
        int tag,
        int marks,
        int bracket,
        @Nullable Span embedding,
        int depth) {
    static Span top(Language language) {
        return new Span(null, null, language, language.grammar().root(), null, 0, 0, -1, null, 0);
    }

    /** A span that a rule opens inside this one. */
    Span open(Rule opener, @Nullable RulePattern closer, @Nullable Language embedded, int nesting) {
        int inherited = opener.tag < 0 ? tag : opener.tag;
        return new Span(
                this,
                opener,
                embedded == null ? language : embedded,
                embedded == null
                        ? opener.owner.grammar().set(opener.inside)
                        : embedded.grammar().root(),
                closer,
                embedded == null ? inherited : 0,
                opener.marks < 0 ? inherited : opener.marks,
                nesting,
                embeddingOfInner(),
                depth + 1);
    }

    /** This span once more inside itself, so that it takes one more closing mark to end it. */
    Span again() {
        return new Span(this, rule, language, rules, close, tag, tag, bracket, embedding, depth + 1);
    }

    private @Nullable Span embeddingOfInner() {
        return rule != null && !rule.language.isEmpty() ? this : embedding;
    }
}
