package dev.raze.editor.engine.syntax;

/**
 * An operator of a language.
 *
 * @param spelling with a blank between the words of one such as {@code not in}
 * @param second what ends the middle of a ternary or the parameters of a closure; otherwise empty
 * @param level higher for one that binds more loosely
 */
public record Operator(Kind kind, String spelling, String second, int level) {
    /** A call, an index or type arguments. */
    public static final Operator BRACKETS = new Operator(Kind.POSTFIX, "", "", 0);

    /** The first word of a row in a language's {@code operators}. */
    public enum Kind {
        MEMBER,
        POSTFIX,
        LEFT,
        RIGHT,
        /** Several in a row are one comparison, as in Python's {@code a < b < c}. */
        CHAIN,
        TERNARY,
        ASSIGN,
        /** Its left side is one operand, whatever stands before that. */
        LAMBDA,
        /** It follows a whole statement, as Ruby's {@code if} can. */
        MODIFIER,
        /** It is part of the name after it. */
        SIGIL,
        PREFIX,
        /** It starts a list of parameters, which a body follows. */
        CLOSURE
    }

    public boolean followsOperand() {
        return kind.compareTo(Kind.SIGIL) < 0;
    }

    public boolean isWord() {
        return !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
    }

    /** Whether the operand between this operator and the next belongs to this one. */
    public boolean bindsBefore(Operator next) {
        return level < next.level || (level == next.level && (next.kind == Kind.LEFT || next.kind == Kind.MODIFIER));
    }
}
