package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodePattern.Part;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** For a language that does not give its operators: a hole is balanced code, or one operand at the pattern's ends. */
final class OperandBounds implements HoleBounds {
    private final CodeTokens tokens;
    private final List<Part> parts;
    private final Operands operands;

    /** The tokens that continue an operand, and so cannot start one. */
    private final BitSet continuing = new BitSet();

    OperandBounds(CodeTokens tokens, List<Part> parts) {
        this.tokens = tokens;
        this.parts = parts;
        operands = new Operands(tokens);
    }

    @Override
    public int start(int part, int at) {
        return part > 0 && parts.get(part).isSingle() && !parts.get(part).inList() && tokens.followsBareWord(at)
                ? -1
                : at;
    }

    @Override
    public int extend(int part, int start, int at) {
        if (parts.get(part).isSingle()) {
            int symbol = tokens.symbol(at);
            boolean splitsShift = at == start && symbol == '>' && tokens.touches(at) && tokens.symbol(at - 1) == '>';
            if (symbol == ','
                    || symbol == ';'
                    || splitsShift
                    || (at > start && !parts.get(part).inList() && startsStatement(at))) {
                return -1;
            }
        }
        return operands.after(at);
    }

    @Override
    public Deque<Integer> leadingEnds(int start) {
        Deque<Integer> ends = new ArrayDeque<>();
        if (continuing.get(start) || tokens.symbol(start) == '{' || (start > 0 && operands.isConnector(start - 1))) {
            return ends;
        }
        for (int at = operands.head(start); at >= 0; at = operands.next(start, at)) {
            ends.push(at);
        }
        for (int at = start; !ends.isEmpty() && at < ends.getFirst(); at = tokens.after(at)) {
            continuing.set(at);
        }
        return ends;
    }

    @Override
    public int lastEnd(int part, int start) {
        if (parts.get(part).isSingle()) {
            return operands.whole(start);
        }
        int at = start;
        while (tokens.after(at) >= 0) {
            at = tokens.after(at);
        }
        return at;
    }

    @Override
    public Verdict judge(int[] starts, int[] ends) {
        int last = parts.size() - 1;
        int end = ends[last];
        boolean goesOn = last > 0
                && parts.get(last).isSingle()
                && tokens.sort(starts[last] - 1) == Sort.WORD
                && tokens.sort(end) == Sort.SYMBOL
                && ",;:".indexOf(tokens.symbol(end)) < 0
                && !tokens.startsLine(end);
        return goesOn ? Verdict.LEAVES_REST : Verdict.FITS;
    }

    @Override
    public boolean isBare(int name) {
        return name == 0 || !(operands.isConnector(name - 1) || operands.declares(name - 1));
    }

    @Override
    public boolean mayForget(int index) {
        return continuing.length() <= index;
    }

    /** In a language without semicolons, a statement ends where one line ends with an operand and the next starts with one. */
    private boolean startsStatement(int at) {
        Sort sort = tokens.sort(at);
        return (sort == Sort.WORD || sort == Sort.STRING)
                && tokens.sort(at - 1) != Sort.SYMBOL
                && tokens.startsLine(at);
    }
}
