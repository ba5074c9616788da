package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.codepattern.CodePattern;
import dev.raze.editor.engine.matching.CodeCondition;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An argument that holds values, or is joined from several pieces. The {@link Runner} works it out before the command
 * sees it. What a value holds is never read as a regex or a replacement.
 */
final class Expression {
    static final String SELECTION = "selection";

    enum PieceKind {
        STRING,
        REGEX,
        CODE,
        VALUE
    }

    /** For a value, the text is its name. */
    record Piece(PieceKind kind, String text) {}

    private record Compiled(String source, Query query) {}

    final List<Piece> pieces;
    final boolean ignoresCase;
    final List<CodeCondition> conditions;

    /** Most values stay the same from round to round and from file to file. */
    private volatile @Nullable Compiled last;

    Expression(List<Piece> pieces, boolean ignoresCase) {
        this(pieces, ignoresCase, List.of());
    }

    private Expression(List<Piece> pieces, boolean ignoresCase, List<CodeCondition> conditions) {
        this.conditions = conditions;
        this.pieces = List.copyOf(pieces);
        this.ignoresCase = ignoresCase;
    }

    /** A number or a position from its parts as they are written, where {@code $} starts a value. */
    static Expression ofNumber(List<String> parts) {
        return new Expression(
                parts.stream()
                        .filter(part -> !part.isEmpty())
                        .map(part -> part.startsWith("$")
                                ? new Piece(PieceKind.VALUE, part.substring(1))
                                : new Piece(PieceKind.STRING, part))
                        .toList(),
                false);
    }

    /** This pattern with one more condition. Throws a {@link Failure} if the condition does not suit it. */
    Expression where(CodeCondition condition) {
        query(ExpressionParser.SAMPLE).where(condition);
        return new Expression(
                pieces,
                ignoresCase,
                Stream.concat(conditions.stream(), Stream.of(condition)).toList());
    }

    boolean isCode() {
        return pieces.stream().anyMatch(piece -> piece.kind == PieceKind.CODE);
    }

    /** Whether it is one string or regex, which the parser can work out for good. */
    boolean isConstant() {
        return pieces.size() == 1 && pieces.get(0).kind != PieceKind.VALUE;
    }

    List<String> names() {
        return pieces.stream()
                .filter(piece -> piece.kind == PieceKind.VALUE)
                .map(Piece::text)
                .toList();
    }

    String string(UnaryOperator<String> values) {
        StringBuilder string = new StringBuilder();
        for (Piece piece : pieces) {
            string.append(piece.kind == PieceKind.VALUE ? values.apply(piece.text) : piece.text);
        }
        return string.toString();
    }

    /** A regex or a code pattern if any piece is one. */
    Query query(UnaryOperator<String> values) {
        boolean isRegex = false;
        boolean isCode = false;
        for (Piece piece : pieces) {
            isRegex |= piece.kind == PieceKind.REGEX;
            isCode |= piece.kind == PieceKind.CODE;
        }
        if (isRegex && isCode) {
            throw new Failure("a regex cannot be joined to a code pattern");
        }
        refuseEmptyValues(values);
        String source = isRegex ? regex(values) : isCode ? code(values) : string(values);
        Compiled known = last;
        if (known == null || !known.source.equals(source)) {
            Query query = isRegex
                    ? Query.regex(source, ignoresCase)
                    : isCode ? Query.code(source, ignoresCase) : Query.literal(source, ignoresCase);
            for (CodeCondition condition : conditions) {
                query = query.where(condition);
            }
            known = new Compiled(source, query);
            last = known;
        }
        return known.query;
    }

    Replacement replacement(Query query, UnaryOperator<String> values) {
        if (isCode()) {
            return Replacement.ofCode(query, code(values));
        }
        Replacement whole = Replacement.of(query, "");
        for (Piece piece : pieces) {
            whole = whole.then(
                    piece.kind == PieceKind.VALUE
                            ? Replacement.verbatim(query, values.apply(piece.text))
                            : Replacement.of(query, piece.text));
        }
        return whole;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Expression that
                && pieces.equals(that.pieces)
                && ignoresCase == that.ignoresCase
                && conditions.equals(that.conditions);
    }

    @Override
    public int hashCode() {
        return pieces.hashCode();
    }

    /** An empty field or an unset shell variable would otherwise match at every character, or at every word. */
    private void refuseEmptyValues(UnaryOperator<String> values) {
        String empty = null;
        for (Piece piece : pieces) {
            if (piece.kind == PieceKind.VALUE && values.apply(piece.text).isEmpty()) {
                empty = piece.text;
            } else if (piece.kind != PieceKind.REGEX || !piece.text.equals("\\b")) {
                return;
            }
        }
        if (empty != null) {
            throw new Failure("$" + empty + " is empty, so the pattern would match everywhere");
        }
    }

    private String code(UnaryOperator<String> values) {
        StringBuilder code = new StringBuilder();
        for (Piece piece : pieces) {
            String text = piece.kind == PieceKind.VALUE ? values.apply(piece.text) : piece.text;
            code.append(piece.kind == PieceKind.CODE ? text : CodePattern.quote(text));
        }
        return code.toString();
    }

    /** Each string is a group, so that it neither ends an escape before it nor shares a repeat after it. */
    private String regex(UnaryOperator<String> values) {
        StringBuilder regex = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece.kind == PieceKind.REGEX) {
                regex.append(piece.text);
            } else {
                String string = piece.kind == PieceKind.VALUE ? values.apply(piece.text) : piece.text;
                regex.append("(?:").append(Query.quote(string)).append(')');
            }
        }
        return regex.toString();
    }
}
