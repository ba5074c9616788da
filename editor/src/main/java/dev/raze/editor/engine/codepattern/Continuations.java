package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.codepattern.Nesting.PendingOperator;
import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.ExpressionRules;
import dev.raze.editor.engine.syntax.ExpressionRules.Form;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.Operator.Kind;
import dev.raze.editor.engine.syntax.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what goes on after an operand. Each method returns the next token to read, or -1 if its case does not apply. */
final class Continuations {
    private final ExpressionReader code;
    private final Lookahead ahead;
    private final CodeTokens tokens;
    private final ExpressionRules rules;

    Continuations(ExpressionReader code, Lookahead ahead) {
        this.code = code;
        this.ahead = ahead;
        tokens = code.tokens;
        rules = code.rules;
    }

    int read(int index, String keyword) {
        if (isSecondMark(index)) {
            return secondMark(index);
        }
        Operator operator = code.operatorAt(index, true);
        int next = restOfLiteral(index);
        next = next >= 0 ? next : command(index, operator);
        next = next >= 0 ? next : brackets(index, keyword);
        if (next >= 0) {
            return next;
        }
        return operator != null ? operator(index, operator) : unlisted(index, keyword);
    }

    boolean isSecondMark(int index) {
        PendingOperator ternary = code.nesting.innermost(Kind.TERNARY);
        return ternary != null && tokens.spell(index, ternary.operator().second(), rules.ignoresCase) >= 0;
    }

    /** Whether a token stands in the first line of a loop that is itself a block. */
    boolean isInLoopHeader(int index) {
        int opener = code.nesting.opener;
        boolean isLoop = code.nesting.kind == Nesting.Kind.BLOCK
                && List.of("while", "until", "for").contains(code.keyword(opener));
        for (int at = index; isLoop && at > opener; at--) {
            isLoop = !code.unfinished(at).startsStatement;
        }
        return isLoop;
    }

    private int secondMark(int index) {
        code.reduceTo(code.nesting.innermost(Kind.TERNARY), index);
        PendingOperator first = code.nesting.pending.pop();
        code.nesting.pending.push(new PendingOperator(first.operator(), first.token(), first.from(), false));
        code.mark(index, Role.SECOND);
        return index + 1;
    }

    /** The rest of {@code 1e-5}, {@code 1.}, Ruby's {@code $:}, Go's {@code []*T} and a tagged string. */
    private int restOfLiteral(int index) {
        if (!tokens.touches(index)) {
            return -1;
        }
        int symbol = tokens.symbol(index);
        if ("+-.".indexOf(symbol) >= 0 && Character.isDigit(tokens.firstByte(index - 1))) {
            String number = tokens.string(index - 1);
            if (symbol == '.'
                    ? rules.has(Form.BARE_POINTS) && number.matches("\\d+")
                    : number.matches("[\\d._]+[eE]")) {
                return code.extendOperand(
                        index, index + (symbol == '.' || tokens.sort(index + 1) != Sort.WORD ? 1 : 2));
            }
        }
        boolean isType = rules.has(Form.PREFIX_TYPES)
                && startsWithType()
                && "]*".indexOf(tokens.symbol(index - 1)) >= 0
                && (tokens.sort(index) == Sort.WORD || symbol == '*');
        boolean isVariable = tokens.symbol(index - 1) == '$' && tokens.colour(index) == Token.VARIABLE;
        return isType || isVariable || isString(index) ? code.extendOperand(index, index + 1) : -1;
    }

    private boolean startsWithType() {
        return tokens.symbol(code.nesting.operand) == '[' || tokens.is(code.nesting.operand, "map");
    }

    /** The first argument of a call without brackets. */
    private int command(int index, @Nullable Operator operator) {
        Operator call = rules.unspelled(ExpressionRules.COMMAND);
        if (call == null || tokens.touches(index) || tokens.breaksLine(index) || !isMethodName(index - 1)) {
            return -1;
        }
        String keyword = code.keyword(index);
        if (!code.startsOperand(index)
                || tokens.symbol(index) == '{'
                || keyword.equals("do")
                || rules.isStatementWord(keyword)) {
            return -1;
        }
        if (operator != null) {
            boolean looksPrefixed = tokens.sort(index) == Sort.SYMBOL && tokens.touches(code.end(index, operator));
            // In Ruby, a -1 is a difference if a is a variable, and a call if it is a method.
            code.unfinished(index).isDoubtful = looksPrefixed && "+-".indexOf(tokens.symbol(index)) >= 0;
            if (!looksPrefixed || code.unfinished(index).isDoubtful || tokens.symbol(index) == '|') {
                return -1;
            }
        }
        code.endOperand(index);
        code.push(call, -1);
        return index;
    }

    private boolean isMethodName(int index) {
        return tokens.sort(index) == Sort.WORD
                && !Character.isDigit(tokens.firstByte(index))
                && tokens.colour(index) != Token.VARIABLE
                && (tokens.colour(index) != Token.NUMBER || tokens.is(index, "super"));
    }

    /** A call, an index, type arguments, or a block that is an argument. */
    private int brackets(int index, String keyword) {
        int symbol = tokens.symbol(index);
        if (keyword.equals("do") && rules.unspelled(ExpressionRules.COMMAND) != null && !isInLoopHeader(index)) {
            return trailingBlock(index);
        }
        int closer =
                symbol == '<' && rules.has(Form.TYPE_ARGUMENTS) && (tokens.touches(index) || tokens.touches(index + 1))
                        ? ahead.typeListCloser(index)
                        : -1;
        if (symbol != '(' && symbol != '[' && closer < 0 && !(symbol == '{' && takesBraces(index))) {
            return -1;
        }
        suffix(index, Operator.BRACKETS, index + 1);
        code.openIfBracket(index);
        return closer < 0 ? index + 1 : code.group(index, closer);
    }

    /** It belongs to a call without brackets, and not to that call's last argument. */
    private int trailingBlock(int index) {
        if (code.nesting.innermost(Kind.LAMBDA) != null) {
            code.reduceTo(code.nesting.innermost(Kind.LAMBDA), index);
            code.reduce(index);
        }
        suffix(index, Operator.BRACKETS, index + 1);
        code.openBlock(index, "end");
        return index + 1;
    }

    private boolean takesBraces(int index) {
        if (code.nesting.kind == Nesting.Kind.HEADER) {
            return rules.has(Form.PREFIX_TYPES) && startsWithType() && tokens.touches(index);
        }
        return rules.has(Form.TRAILING_BRACES) || tokens.is(code.nesting.operand, "new");
    }

    private int operator(int index, Operator operator) {
        int end = code.end(index, operator);
        if (operator.kind() == Kind.MEMBER) {
            return member(index, end, operator);
        }
        if (operator.kind() == Kind.POSTFIX) {
            suffix(index, operator, end);
            return end;
        }
        if (declaresPointer(index)) {
            code.reduceTo(null, index);
            code.mark(index, Role.NONE).declares = true;
            return index + 1;
        }
        if (operator.kind() == Kind.TERNARY
                && tokens.touches(index)
                && "[:".indexOf(tokens.symbol(end)) >= 0
                && tokens.touches(end)
                && isOptional(end)) {
            return code.extendOperand(index, end);
        }
        if (operator.kind() == Kind.ASSIGN && code.keyword(end).equals("range")) {
            // Go's loop assigns no value of an expression.
            return -1;
        }
        code.infix(index, operator);
        if (operator.kind() == Kind.ASSIGN) {
            code.unfinished(index).declares = code.nesting.declares;
            code.nesting.declares = false;
        } else {
            code.unfinished(index).declares = tokens.symbol(index) == '+' && joinsBounds();
        }
        return end;
    }

    /** Rust's {@code A + B} among type arguments, after {@code dyn}, {@code ?} or {@code type T:}, and in the head of an item. */
    private boolean joinsBounds() {
        if (!rules.isBraced("impl")) {
            return false;
        }
        Nesting nesting = code.nesting;
        Nesting head = nesting.outer != null && tokens.symbol(nesting.opener) == '(' ? nesting.outer : nesting;
        // The word in impl A for B starts no loop.
        head = head.outer != null && tokens.is(head.opener, "for") && head.outer.kind == Nesting.Kind.HEADER
                ? head.outer
                : head;
        int first = nesting.pending.getFirst().from();
        return tokens.symbol(nesting.opener) == '<'
                || tokens.is(first, "dyn")
                || tokens.symbol(first - 1) == '?'
                || (tokens.symbol(first - 1) == ':' && tokens.is(first - 3, "type"))
                || (head.kind == Nesting.Kind.HEADER
                        && (rules.declares(code.keyword(head.opener)) || tokens.is(head.opener, "impl")));
    }

    /** TypeScript's {@code a?: T} and C#'s {@code a?[0]}, as against {@code a?[0]:b}. */
    private boolean isOptional(int afterMark) {
        return tokens.symbol(afterMark) == ':' || tokens.symbol(tokens.after(afterMark)) != ':';
    }

    private int member(int index, int name, Operator operator) {
        int closer = tokens.symbol(name) == '<' ? ahead.typeListCloser(name) : -1;
        boolean hasName = closer < 0
                && (tokens.sort(name) == Sort.WORD || tokens.sort(name) == Sort.STRING || tokens.symbol(name) == '*');
        suffix(index, operator, hasName ? name + 1 : name);
        if (closer >= 0) {
            code.extendOperand(name, name + 1);
            return code.group(name, closer);
        }
        // The brackets of a?.[b] and a.(T) are no index or call of what stands before them.
        return code.extendOperand(index + 1, hasName || tokens.sort(name) == Sort.OPENER ? name + 1 : name);
    }

    /** C's {@code T *p}, by its type, by its blanks, or since a product would be no statement. */
    private boolean declaresPointer(int index) {
        boolean isMark = "*&".indexOf(tokens.symbol(index)) >= 0 || tokens.is(index, "&&");
        if (!isMark || !rules.has(Form.POINTER_DECLARATIONS) || !code.nesting.pending.isEmpty()) {
            return false;
        }
        boolean followsName = tokens.sort(index - 1) == Sort.WORD && !Character.isDigit(tokens.firstByte(index - 1));
        boolean isStatement = code.unfinished(code.nesting.expression).startsStatement
                && ";=[(".indexOf(tokens.symbol(index + 2)) >= 0
                && tokens.sort(index + 1) == Sort.WORD
                && tokens.symbol(index) == '*';
        return (followsName || (code.unfinished(index - 1).role == Role.CLOSER && tokens.symbol(index - 1) == '>'))
                && (ahead.endsType(index - 1)
                        || tokens.colour(index - 1) == Token.TYPE
                        || isStatement
                        || ",)>".indexOf(tokens.symbol(index + 1)) >= 0
                        || (tokens.touches(index) != tokens.touches(index + 1) && !tokens.startsLine(index + 1)));
    }

    /** What no table spells: the comma of an assignment, adjacent strings, a return type and an infix function. */
    private int unlisted(int index, String keyword) {
        int symbol = tokens.symbol(index);
        if (symbol == ',') {
            return listComma(index);
        }
        if (tokens.is(index, "**") && rules.has(Form.POINTER_DECLARATIONS)) {
            code.reduceTo(null, index);
            code.mark(index, Role.NONE).declares = true;
            return index + 1;
        }
        boolean isWord = tokens.sort(index) == Sort.WORD && keyword.isEmpty();
        // A macro may stand between C's strings, and a name after Java's a.<T>
        if ((rules.has(Form.ADJACENT_STRINGS) && isString(index))
                || (isWord && rules.has(Form.DIRECTIVES) && isString(index - 1))
                || (isWord && tokens.touches(index) && tokens.symbol(index - 1) == '>')
                || (isWord && isInTypeTest())) {
            return code.extendOperand(index, index + 1);
        }
        if (symbol == ':' && tokens.symbol(code.nesting.operand) == '(' && rules.has(Form.ELEMENTS)) {
            return returnType(index);
        }
        Operator named = rules.unspelled(ExpressionRules.ANY_NAME);
        if (named == null || !isWord || tokens.colour(index - 1) == Token.KEYWORD || !code.startsOperand(index + 1)) {
            return -1;
        }
        code.infix(index, named);
        return index + 1;
    }

    /** Where a name may follow the type, as in Java's {@code a instanceof T t} and C#'s {@code a is T t}. */
    private boolean isInTypeTest() {
        PendingOperator top = code.nesting.pending.peek();
        return top != null
                && rules.statementEnd == ExpressionRules.StatementEnd.SEMICOLON
                && List.of("instanceof", "is", "not").contains(top.operator().spelling());
    }

    /** The type is read like brackets that close just before the arrow. */
    private int returnType(int colon) {
        int last = ahead.returnTypeEnd(colon);
        if (last <= colon) {
            return -1;
        }
        code.extendOperand(colon, colon + 1);
        code.open(Nesting.Kind.HEADER, colon, false);
        code.nesting.last = last + 1;
        return colon + 1;
    }

    private int listComma(int index) {
        Nesting nesting = code.nesting;
        if (!rules.has(Form.ASSIGNED_LISTS)
                || !nesting.holdsStatements
                || nesting.innermost(Kind.LAMBDA) != null
                || (nesting.innermost(Kind.ASSIGN) == null && !ahead.precedesAssignment(index))) {
            return -1;
        }
        code.infix(index, rules.listComma());
        code.unfinished(index).role = Role.NONE;
        return index + 1;
    }

    private void suffix(int index, Operator operator, int end) {
        Node node = code.mark(index, Role.SUFFIX);
        node.operator = operator;
        node.from = code.nesting.expression;
        node.to = end;
    }

    private boolean isString(int index) {
        return tokens.sort(index) == Sort.STRING
                || (tokens.sort(index) == Sort.OPENER
                        && tokens.symbol(index) != '('
                        && tokens.symbol(index) != '['
                        && tokens.symbol(index) != '{');
    }
}
