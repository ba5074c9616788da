package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.codepattern.Nesting.PendingOperator;
import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.ExpressionRules;
import dev.raze.editor.engine.syntax.ExpressionRules.Form;
import dev.raze.editor.engine.syntax.ExpressionRules.StatementEnd;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.Operator.Kind;
import dev.raze.editor.engine.syntax.Token;
import java.util.List;

/** Reads a language of operands and operators: where its statements end, and how its expressions start. */
final class ExpressionReader extends CodeStructure {
    /** A statement in an operand's place, as in {@code a ?: return b}. */
    private static final Operator JUMP = new Operator(Kind.PREFIX, "", "", Integer.MAX_VALUE);

    private static final List<String> LOOPS = List.of("for", "foreach");
    private static final List<String> CONTINUATIONS = List.of("else", "catch", "finally");

    private final Lookahead ahead;
    private final Continuations continuations;
    private boolean inDirective;

    ExpressionReader(CodeTokens tokens, Language language) {
        super(tokens, language);
        ahead = new Lookahead(tokens);
        continuations = new Continuations(this, ahead);
    }

    @Override
    int read(int index) {
        if (tokens.breaksLine(index) && (inDirective || startsDirective(index) || lineEndsStatement(index))) {
            endStatement(index);
            inDirective = false;
        }
        if (startsDirective(index)) {
            return directive(index);
        }
        String keyword = keyword(index);
        if (!keyword.isEmpty() && rules.closesBlock(keyword)) {
            return closeBlock(index, keyword);
        }
        if (nesting.awaitsIn && nesting.hasOperand() && (keyword.equals("in") || keyword.equals("of"))) {
            nesting.awaitsIn = false;
            return separator(index);
        }
        if (nesting.hasOperand() && !isElementMark(index)) {
            int next = continuations.read(index, keyword);
            if (next >= 0) {
                return next;
            }
        }
        return start(index, keyword);
    }

    @Override
    void closed(Nesting inner, int end) {
        if (nesting.kind == Nesting.Kind.HEADER
                && tokens.symbol(inner.opener) == '{'
                && unfinished(inner.opener).role == Role.NONE
                && !CONTINUATIONS.contains(keyword(end))) {
            leave(end);
        }
    }

    /** A keyword that is no key, as it is in {@code class: "a"}. */
    String keyword(int index) {
        String keyword = tokens.keyword(index, rules.ignoresCase);
        boolean isKey = !keyword.isEmpty()
                && tokens.symbol(index + 1) == ':'
                && tokens.touches(index + 1)
                && (rules.isBraced(keyword) || rules.closerOf(keyword) != null || rules.closesBlock(keyword));
        return isKey ? "" : keyword;
    }

    /** Whether a token can start an operand, and is nothing that goes on with one. */
    boolean startsOperand(int index) {
        return switch (tokens.sort(index)) {
            case STRING, OPENER -> true;
            case WORD -> operatorAt(index, true) == null || keyword(index).isEmpty() || opensBlock(index);
            case SYMBOL -> operatorAt(index, false) != null || isElementMark(index);
            case CLOSER, END -> false;
        };
    }

    /** Opens what ends with a known token. */
    int group(int opener, int last) {
        unfinished(opener).groupEnd = last + 1;
        open(Nesting.Kind.GROUP, opener, false);
        nesting.last = last;
        return opener + 1;
    }

    private boolean opensBlock(int index) {
        return rules.closerOf(keyword(index)) != null || rules.isBraced(keyword(index));
    }

    private boolean lineEndsStatement(int index) {
        if (!nesting.holdsStatements
                || (CONTINUATIONS.contains(keyword(index)) && nesting.kind == Nesting.Kind.HEADER)) {
            return false;
        }
        boolean hasSemicolons = rules.statementEnd == StatementEnd.SEMICOLON;
        if (!nesting.hasOperand()) {
            return !hasSemicolons && nesting.pending.isEmpty() && ",)".indexOf(tokens.symbol(index - 1)) < 0;
        }
        boolean followsBlock = tokens.symbol(index - 1) == '}' && nesting.pending.isEmpty();
        if (hasSemicolons ? !followsBlock : tokens.symbol(index) == '{' && nesting.kind == Nesting.Kind.HEADER) {
            return false;
        }
        Operator operator = operatorAt(index, true);
        if (operator == null || operator.kind() == Kind.POSTFIX) {
            return tokens.symbol(index) != ',' && !continuations.isSecondMark(index);
        }
        boolean couldStart = operatorAt(index, false) != null
                || (operator.isWord() && !operator.spelling().equals("as"));
        return couldStart && (followsBlock || rules.statementEnd != StatementEnd.EXPRESSION);
    }

    private boolean startsDirective(int index) {
        return rules.has(Form.DIRECTIVES) && tokens.symbol(index) == '#' && (index == 0 || tokens.breaksLine(index));
    }

    /** The name and parameters of a macro are no part of its body. */
    private int directive(int index) {
        inDirective = true;
        int end = index + (tokens.sort(index + 1) == Sort.WORD ? 2 : 1);
        for (int at = index; at < end; at++) {
            mark(at, Role.NONE);
        }
        if (!tokens.is(index + 1, "define") || tokens.sort(end) != Sort.WORD) {
            return end;
        }
        mark(end, Role.NONE).declares = true;
        if (tokens.symbol(end + 1) != '(' || !tokens.touches(end + 1)) {
            return end + 1;
        }
        mark(end + 1, Role.NONE);
        openIfBracket(end + 1);
        return end + 2;
    }

    /** Reads a token that does not go on with an operand. */
    private int start(int index, String keyword) {
        int symbol = tokens.symbol(index);
        if (symbol == '{' && nesting.kind == Nesting.Kind.HEADER && (nesting.hasOperand() || !awaitsValue())) {
            separator(index);
            openIfBracket(index);
            return index + 1;
        }
        if (isElementMark(index)) {
            return element(index);
        }
        Operator operator = operatorAt(index, false);
        boolean isSigil = operator != null && operator.kind() == Kind.SIGIL && !tokens.touches(index);
        if (tokens.sort(index) == Sort.SYMBOL && !isSigil && (nesting.hasOperand() || operator == null)) {
            return symbol(index);
        }
        if (!keyword.isEmpty() && (opensBlock(index) || rules.isStatementWord(keyword)) && !isName(index)) {
            return statementWord(index, keyword);
        }
        boolean isDeclared = nesting.hasOperand() || isDeclaring(index - 1);
        if (nesting.hasOperand()) {
            reduceTo(null, index);
        }
        nesting.declares |= isDeclared && symbol != '{';
        nesting.isDeclaration |= isDeclared && symbol != '{' && nesting.holdsStatements && !inDirective;
        unfinished(index).declares = isDeclared;
        if (isDeclared
                && !inDirective
                && rules.has(Form.POINTER_DECLARATIONS)
                && (symbol == '*' || symbol == '&' || tokens.is(index, "**"))) {
            return separator(index);
        }
        int end = operator != null ? prefixOperator(index, operator) : symbol == '(' ? bracket(index) : -1;
        if (end >= 0) {
            return end;
        }
        startOperand(index);
        openIfBracket(index);
        return index + 1;
    }

    /** A range with no end, as in {@code for i in 0..}, does not take the loop's braces. */
    private boolean awaitsValue() {
        PendingOperator top = nesting.pending.peek();
        return top != null && !top.operator().spelling().equals("..");
    }

    private boolean isDeclaring(int index) {
        Node node = index < 0 ? null : unfinished(index);
        return node != null
                && ((node.declares && node.role == Role.NONE)
                        || (rules.declares(keyword(index)) && node.role != Role.INNER));
    }

    /** Many keywords may also name a variable. */
    private boolean isName(int index) {
        return tokens.symbol(index + 1) == '='
                || (tokens.symbol(index + 1) == '.' && tokens.touches(index + 1) && tokens.touches(index + 2));
    }

    private int statementWord(int index, String keyword) {
        String closer = rules.closerOf(keyword);
        if ((closer != null && !isOwnWordOfBlock(index, keyword)) || rules.isBraced(keyword)) {
            if (nesting.hasOperand()) {
                reduceTo(null, index);
            }
            startOperand(index);
            if (closer != null) {
                openBlock(index, closer);
                nesting.atStatement = keyword.equals("do") || keyword.equals("begin");
            } else {
                open(Nesting.Kind.HEADER, index, nesting.holdsStatements);
            }
        } else if (!nesting.hasOperand() && !nesting.pending.isEmpty()) {
            startOperand(index);
            nesting.operand = -1;
            push(JUMP, index);
        } else {
            separator(index);
        }
        nesting.awaitsIn |= LOOPS.contains(keyword) && !rules.takesCondition(keyword);
        return index + 1;
    }

    /** Ruby's {@code while a do} opens one block and not two, and its {@code def f() = a} none. */
    private boolean isOwnWordOfBlock(int index, String keyword) {
        if (keyword.equals("do")) {
            return continuations.isInLoopHeader(index);
        }
        int end = tokens.symbol(index + 2) == '(' ? tokens.after(index + 2) : index + 2;
        return keyword.equals("def") && tokens.symbol(end) == '=' && !tokens.touches(end);
    }

    /** Returns -1 if the token is a name after all. */
    private int prefixOperator(int index, Operator operator) {
        int end = end(index, operator);
        if (operator.kind() == Kind.SIGIL) {
            return sigil(index, end, operator);
        }
        if (operator.spelling().endsWith("?") && tokens.symbol(end) == '(' && tokens.touches(end)) {
            // Ruby's defined?(a) binds as a call does.
            return -1;
        }
        int last = operator.kind() == Kind.CLOSURE ? ahead.parametersCloser(end, operator.second()) : end;
        if (operator.isWord() && (last < 0 || (operator.kind() == Kind.PREFIX && !startsOperand(end)))) {
            return -1;
        }
        if (last < 0) {
            return separator(index);
        }
        prefix(index, operator);
        return operator.kind() == Kind.CLOSURE ? group(index, last) : end;
    }

    private int sigil(int index, int end, Operator sigil) {
        Sort sort = tokens.sort(end);
        boolean joins = sigil.isWord()
                ? (sort == Sort.WORD && operatorAt(end, true) == null) || tokens.symbol(end) == '\\'
                : tokens.touches(end) && sort != Sort.CLOSER && ",;".indexOf(tokens.symbol(end)) < 0;
        if (!joins && !sigil.spelling().equals("->")) {
            return sigil.isWord() ? -1 : separator(index);
        }
        startOperand(index);
        boolean isDouble = joins && "@\\".indexOf(tokens.symbol(end)) >= 0 && tokens.touches(end + 1);
        return joins ? extendOperand(index + 1, end + (isDouble ? 2 : 1)) : end;
    }

    /** Reads a statement's own brackets, or a cast. Returns -1 for others. */
    private int bracket(int index) {
        String keyword = index > 0 && unfinished(index - 1).role != Role.INNER ? keyword(index - 1) : "";
        if (rules.takesCondition(keyword)) {
            mark(index, Role.NONE);
            openIfBracket(index);
            nesting.awaitsIn = LOOPS.contains(keyword);
            return index + 1;
        }
        Operator cast = rules.unspelled(ExpressionRules.CAST);
        int closer = cast == null || keyword.equals("sizeof") ? -1 : ahead.castCloser(index);
        if (cast == null || closer < 0 || !startsOperand(closer + 1) || tokens.symbol(closer + 1) == '[') {
            return -1;
        }
        if (operatorAt(closer + 1, true) != null
                && tokens.sort(closer + 1) == Sort.SYMBOL
                && !ahead.endsType(closer - 1)) {
            // In C, (a) *b is a product or a cast, depending on what a names.
            unfinished(closer + 1).isDoubtful = rules.has(Form.POINTER_DECLARATIONS)
                    && closer == index + 2
                    && tokens.touches(closer + 2)
                    && "*&-".indexOf(tokens.symbol(closer + 1)) >= 0;
            return -1;
        }
        prefix(index, cast);
        openIfBracket(index);
        return index + 1;
    }

    private int symbol(int index) {
        int symbol = tokens.symbol(index);
        int closer = symbol == '<' && rules.has(Form.TYPE_ARGUMENTS) ? ahead.typeListCloser(index) : -1;
        boolean isValue = symbol == '.' && tokens.touches(index + 1) && Character.isDigit(tokens.firstByte(index + 1));
        if (nesting.hasOperand() || (closer < 0 && !isValue)) {
            return punctuation(index);
        }
        startOperand(index);
        return isValue ? extendOperand(index + 1, index + 2) : group(index, closer);
    }

    private int punctuation(int index) {
        int symbol = tokens.symbol(index);
        boolean inHeader = nesting.kind == Nesting.Kind.HEADER;
        if (symbol == ';' && (!inHeader || rules.statementEnd == StatementEnd.SEMICOLON)) {
            unfinished(index).role = Role.NONE;
            endStatement(index);
            return index + 1;
        }
        if (symbol == ',' && inHeader && !nesting.holdsStatements) {
            leave(index);
        }
        boolean startsType = symbol == ':'
                && nesting.hasOperand()
                && (!nesting.holdsStatements || unfinished(nesting.expression).startsStatement);
        nesting.declares = symbol != ',' && symbol != ';' && (nesting.declares || startsType);
        unfinished(index).declares = symbol == ',' && nesting.isDeclaration && rules.has(Form.POINTER_DECLARATIONS);
        return separator(index);
    }

    /** A call without brackets goes on after a comma or a key. */
    private int separator(int index) {
        PendingOperator call = tokens.sort(index) == Sort.SYMBOL ? nesting.innermost(Kind.LAMBDA) : null;
        reduceTo(call != null && call.token() < 0 ? call : null, index);
        mark(index, Role.NONE);
        return index + 1;
    }

    private boolean isElementMark(int index) {
        return rules.has(Form.ELEMENTS) && tokens.sort(index) == Sort.SYMBOL && tokens.colour(index) == Token.KEYWORD;
    }

    private int element(int index) {
        boolean opens = tokens.symbol(index) == '<' && tokens.symbol(index + 1) != '/';
        int last = opens ? ahead.elementCloser(index) : -1;
        if (last < 0) {
            return separator(index);
        }
        if (nesting.hasOperand()) {
            reduceTo(null, index);
        }
        startOperand(index);
        return group(index, last);
    }
}
