package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodePattern.Part;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.ExpressionRules;
import dev.raze.editor.engine.syntax.ExpressionRules.Form;
import dev.raze.editor.engine.syntax.ExpressionRules.StatementEnd;
import dev.raze.editor.engine.syntax.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/**
 * For a language that gives its operators. The pattern was read as the text is, and each of its operators must be the
 * same operator in the text, with the same two sides. So a pattern need not be a whole expression or statement.
 */
final class ExpressionBounds implements HoleBounds {
    private static final List<String> BRANCHES = List.of("else", "elseif", "elsif");
    private static final List<String> TYPE_PREFIXES = List.of("infer", "new", "abstract");

    private final CodeStructure code;
    private final CodeTokens tokens;
    private final ExpressionRules rules;
    private final List<Part> parts;
    private final boolean isShell;

    ExpressionBounds(CodeStructure code, List<Part> parts) {
        this.code = code;
        this.parts = parts;
        tokens = code.tokens;
        rules = code.rules;
        isShell = rules.statementEnd == StatementEnd.COMMAND;
    }

    @Override
    public int start(int index, int place) {
        Part part = parts.get(index);
        Node wanted = part.node();
        boolean passesSemicolon = index > 0
                && rules.statementEnd != StatementEnd.SEMICOLON
                && (wanted.startsStatement || wanted.role == Role.CLOSER)
                && tokens.symbol(place) == ';';
        int at = passesSemicolon ? place + 1 : place;
        if (part.token() != null && !tokens.is(at, part.token(), true)) {
            return -1;
        }
        boolean fits = isShell ? fitsWords(index, at) : part.token() == null || fitsRole(index, at);
        boolean skipsLine = index > 0
                && part.isSingle()
                && !part.inList()
                && !wanted.startsStatement
                && tokens.followsBareWord(at)
                && code.node(at).startsStatement;
        return fits && !skipsLine ? at : -1;
    }

    @Override
    public int extend(int index, int start, int at) {
        Node node = code.node(at);
        Node next = parts.get(Math.min(index + 1, parts.size() - 1)).node();
        if (parts.get(index).isRun()) {
            boolean isBody =
                    next.role == Role.CLOSER || (index > 0 && code.node(start).startsStatement && !next.isOperator());
            return at > start && node.startsStatement && !isBody ? -1 : code.after(at);
        }
        if (at == start
                && node.inList
                && rules.declares(tokens.keyword(at, false))
                && tokens.symbol(at + 1) == ')'
                && node.role == Role.NONE) {
            // As in Go's a.(type)
            return -1;
        }
        boolean isOneWord = isShell && !startsCommand(start) && (next.role == Role.OPERAND || code.node(start).inList);
        boolean ends = at > start
                && (node.startsStatement
                        || (isOneWord
                                && node.role != Role.INNER
                                && !code.node(at - 1).is(Operator.Kind.PREFIX)));
        return ends || tokens.symbol(at) == ',' || tokens.symbol(at) == ';' ? -1 : code.after(at);
    }

    @Override
    public Deque<Integer> leadingEnds(int start) {
        Deque<Integer> ends = new ArrayDeque<>(0);
        // The braces of a declaration are no value, and may hold the whole file.
        int longest = tokens.symbol(start) == '{' && code.node(start).declares ? -1 : code.longest(start);
        for (int at = start; at >= 0 && at < longest; ) {
            at = code.after(at);
            if (at == longest
                    || (at >= 0 && (at == code.to(start) || code.node(at).followsOperand()))) {
                ends.push(at);
            }
        }
        return ends;
    }

    @Override
    public int lastEnd(int index, int start) {
        Node node = code.node(start);
        boolean isValue = rules.statementEnd == StatementEnd.INDENTATION && node.beforeToken >= 0;
        if (parts.get(index).isRun() && !isValue) {
            return startsBody(index, start) ? endOfBody(start) : endOfStatement(start);
        }
        if (node.role == Role.INNER) {
            return isMemberName(start) ? tokens.after(start) : node.from < 0 ? -1 : code.to(node.from);
        }
        if (!node.startsExpression() || (node.startsStatement && !isValue && !startsBody(index, start))) {
            return -1;
        }
        return isValue ? code.to(node.beforeToken) : followsKeyword(start) ? code.to(start) : code.longest(start);
    }

    @Override
    public Verdict judge(int[] starts, int[] ends) {
        int last = parts.size() - 1;
        boolean isDoubtful = code.node(ends[last]).isDoubtful && parts.get(last).token() == null;
        for (int index = 0; index <= last; index++) {
            if (index < last && parts.get(index).isSingle() && cutsArguments(starts[index], ends[index])) {
                return Verdict.DIFFERS;
            }
            if (isChecked(index, starts[index])) {
                if (!hasSameLeftSide(index, starts) || !hasSameRightSide(index, starts, ends)) {
                    return Verdict.DIFFERS;
                }
                isDoubtful |= code.node(starts[index]).isDoubtful;
            }
        }
        if (isDoubtful || (starts[0] > 0 && parts.get(0).isSingle() && code.node(starts[0] - 1).isDoubtful)) {
            return Verdict.DOUBTFUL;
        }
        return last > 0 && parts.get(last).isSingle() && leavesRest(starts[last], ends[last])
                ? Verdict.LEAVES_REST
                : Verdict.FITS;
    }

    @Override
    public boolean isBare(int name) {
        Node node = code.node(name);
        if (isMemberName(name) || isDeclared(name) || (isShell && !startsCommand(name))) {
            return false;
        }
        // A method or a constructor has its body or its type after its parameters.
        int end = tokens.symbol(name + 1) == '(' ? tokens.after(name + 1) : -1;
        return !(tokens.symbol(end) == '{' && code.node(end).declares && !code.node(end).startsStatement)
                && !(tokens.symbol(end) == ':' && node.startsStatement);
    }

    @Override
    public boolean mayForget(int index) {
        return code.node(index).startsStatement;
    }

    /** A shell's words count whole, but a command may be given with its folder. */
    private boolean fitsWords(int index, int at) {
        Node wanted = parts.get(index).node();
        Node found = code.node(at);
        if (index == 0) {
            boolean hasArguments = wanted.role == Role.OPERAND && wanted.to < wanted.longest;
            return !hasArguments || found.role != Role.INNER || tokens.symbol(at - 1) == '/';
        }
        if (parts.get(index).isRun() && wanted.role == Role.OPERAND) {
            return found.role != Role.INNER;
        }
        if (parts.get(index).isSingle() && wanted.role == Role.OPERAND && isRedirection(at)) {
            return false;
        }
        return switch (wanted.role) {
            case OPERAND -> found.startsExpression() && (wanted.startsStatement || !found.startsStatement);
            case INNER, INFIX -> found.role == wanted.role || parts.get(index).isRun();
            default -> true;
        };
    }

    private boolean isRedirection(int token) {
        int sign = "12".indexOf(tokens.symbol(token)) >= 0 && tokens.touches(token + 1) ? token + 1 : token;
        return "<>".indexOf(tokens.firstByte(sign)) >= 0 && tokens.symbol(sign + 1) != '(';
    }

    private boolean fitsRole(int index, int at) {
        Part part = parts.get(index);
        Node found = code.node(at);
        if (isChecked(index, at)) {
            return found.role == part.node().role && Objects.equals(found.operator, part.node().operator);
        }
        if (part.isOneItem()
                && rules.has(Form.TUPLES)
                && tokens.openerOf(at) >= 0
                && code.node(tokens.openerOf(at)).role == Role.OPERAND) {
            return tokens.followsComma(at) == part.followsComma();
        }
        return found.role != Role.SECOND || index != 1 || parts.get(0).token() != null;
    }

    /** A call or a member between names says nothing that its tokens do not, and {@code + 1} may follow an operand. */
    private boolean isChecked(int index, int at) {
        Node node = parts.get(index).node();
        if (node.role == Role.SUFFIX) {
            return isHole(node.from) || isHole(index - 1) || (node.is(Operator.Kind.MEMBER) && isHole(node.to - 1));
        }
        boolean isFragment =
                index == 0 && parts.size() > 1 && !parts.get(1).touches() && tokens.sort(at) == Sort.SYMBOL;
        return node.isOperator() && !(isFragment && code.node(at).followsOperand());
    }

    private boolean hasSameLeftSide(int index, int[] starts) {
        Node wanted = parts.get(index).node();
        Node found = code.node(starts[index]);
        Part first = parts.get(wanted.from);
        if (wanted.from == 0 && first.isSingle() && onlyLooksAlike(index, starts[index])) {
            return false;
        }
        return first.isRun()
                || (wanted.from > 0 && found.declares && found.is(Operator.Kind.ASSIGN))
                || found.from == starts[wanted.from]
                || (first.token() != null && found.from == receiverStart(starts[wanted.from]));
    }

    /** Whether a sign after the first hole belongs to a declaration, a type or a keyword argument in the text. */
    private boolean onlyLooksAlike(int index, int at) {
        Node found = code.node(at);
        if (found.is(Operator.Kind.ASSIGN)) {
            // In let a = a + 1 and f(a=a + 1), the two names are not one variable.
            boolean isRepeated = parts.stream()
                            .filter(part -> part.name() == parts.get(0).name())
                            .count()
                    > 1;
            boolean isArgument = found.inList && rules.has(Form.KEYWORD_ARGUMENTS);
            return isArgument ? !parts.get(index).touches() : found.declares && isRepeated;
        }
        if (found.is(Operator.Kind.TERNARY)) {
            return followsExtends(found.from) || marksOptionalMethod(at);
        }
        if (found.role == Role.SUFFIX) {
            return rules.has(Form.POINTER_DECLARATIONS) && tokens.symbol(found.to - 1) == '[' && isDeclared(found.from);
        }
        return found.is(Operator.Kind.LAMBDA)
                ? tokens.is(found.from - 1, "async")
                : found.declares && isHole(parts.get(index).node().to - 1);
    }

    /** As the type before the question mark does in TypeScript's {@code T extends () => infer R ? R : never}. */
    private boolean followsExtends(int token) {
        int before = token - 1;
        while (before >= 0 && (TYPE_PREFIXES.contains(tokens.keyword(before, false)) || isArrow(before))) {
            before = (isArrow(before) ? code.node(before).from : before) - 1;
        }
        return before >= 0 && code.node(before).role == Role.NONE && tokens.is(before, "extends");
    }

    private boolean isArrow(int token) {
        return code.node(token).is(Operator.Kind.LAMBDA) && code.node(token).role == Role.INFIX;
    }

    /** As in TypeScript's {@code get?(): T}, which only its blanks tell from a choice. */
    private boolean marksOptionalMethod(int mark) {
        int colon = tokens.symbol(mark + 1) == '(' ? tokens.after(mark + 1) : -1;
        return colon >= 0
                && tokens.touches(mark)
                && tokens.touches(mark + 1)
                && tokens.symbol(colon) == ':'
                && !tokens.touches(colon + 1);
    }

    private boolean isDeclared(int name) {
        return code.node(name).declares && tokens.symbol(name - 1) != '}';
    }

    private boolean hasSameRightSide(int index, int[] starts, int[] ends) {
        Node wanted = parts.get(index).node();
        Part last = parts.get(wanted.to - 1);
        boolean isOpen = last.isRun()
                || last.isUnfinished()
                || last.node().isOperator()
                || wanted.to - 1 == index
                || (rules.statementEnd == StatementEnd.INDENTATION
                        && parts.get(index + 1).startsLine())
                // A command may have further arguments.
                || (isShell && last.token() != null);
        return isOpen || ends[wanted.to - 1] == code.to(starts[index]);
    }

    /** Where the operand starts that a member belongs to, since {@code len(a) == 0} also matches in {@code x.len(a) == 0}. */
    private int receiverStart(int token) {
        return isMemberName(token) ? code.node(token).from : token;
    }

    private boolean isMemberName(int token) {
        int mark = token - 1;
        while (mark > 0 && code.node(mark).role == Role.INNER && tokens.sort(mark) == Sort.SYMBOL) {
            mark--;
        }
        return mark >= 0 && code.node(mark).is(Operator.Kind.MEMBER) && code.node(mark).to == token + 1;
    }

    private boolean isHole(int index) {
        return parts.get(index).token() == null;
    }

    private boolean startsCommand(int token) {
        return code.node(token).startsStatement || code.node(token).before != null;
    }

    private boolean followsKeyword(int token) {
        Node before = code.node(token - 1);
        boolean isOperator =
                before.isOperator() || before.role == Role.SECOND || (before.role == Role.INNER && before.from < 0);
        return tokens.sort(token - 1) == Sort.WORD && !isOperator;
    }

    /** As a hole before a comma would in Ruby's {@code raise E.new a, b}. */
    private boolean cutsArguments(int start, int end) {
        return rules.unspelled(ExpressionRules.COMMAND) != null
                && tokens.symbol(end) == ','
                && code.node(end).operator == null
                && code.longest(start) > end;
    }

    private boolean leavesRest(int start, int end) {
        Node next = code.node(end);
        return followsKeyword(start)
                && (end < code.longest(start)
                        || (tokens.symbol(end) == ',' && !next.inList && rules.has(Form.ASSIGNED_LISTS))
                        || (isShell && next.role == Role.OPERAND && !next.startsStatement));
    }

    /** Whether the pattern before a hole ends a statement, or the head of a block. */
    private boolean startsBody(int index, int start) {
        return parts.get(index).node().startsStatement
                || (code.node(start).startsStatement
                        && (tokens.sort(start - 1) != Sort.WORD || isIndentedFurther(start)));
    }

    private boolean isIndentedFurther(int token) {
        return !tokens.startsOwnLine(token) && rules.closerOf("do") != null;
    }

    /** Up to the closing bracket or word, or in a language with neither, up to a line that is indented less. */
    private int endOfBody(int start) {
        boolean goesByIndentation =
                rules.closerOf("{") == null && rules.closerOf("do") == null && tokens.sort(start) != Sort.END;
        long indentation = goesByIndentation ? tokens.indentAt(tokens.from(start)) : 0;
        int at = start;
        while (code.after(at) >= 0
                && !(goesByIndentation
                        && code.node(at).startsStatement
                        && tokens.indentAt(tokens.from(at)) < indentation)) {
            at = code.after(at);
        }
        return at;
    }

    private int endOfStatement(int start) {
        // An arm of a match ends with a comma.
        boolean endsAtComma = tokens.is(start - 2, "=>");
        for (int at = start; ; at = code.after(at)) {
            Node node = code.node(at);
            boolean ends = node.role == Role.NONE
                    ? (tokens.symbol(at) == ';' && !parts.get(parts.size() - 1).inList())
                            || (tokens.symbol(at) == ',' && endsAtComma)
                            || isShell
                            || BRANCHES.contains(tokens.keyword(at, false))
                    : node.is(Operator.Kind.MODIFIER) || (isShell && node.role == Role.INFIX);
            if (ends || node.startsStatement || code.after(at) < 0) {
                return at;
            }
        }
    }
}
