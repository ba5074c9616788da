package dev.raze.editor.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A lexer made of regular expressions. At each place the first rule of the current state that matches wins. */
final class RuleLexer implements Lexer {
    private record LexerRule(int state, Matcher matcher, Token token, int next) {}

    private final List<LexerRule> rules = new ArrayList<>();
    private int current = START;

    /** Makes the rules that follow those of another state. */
    RuleLexer in(int state) {
        current = state;
        return this;
    }

    RuleLexer rule(String regex, Token token) {
        return rule(regex, token, current);
    }

    RuleLexer rule(String regex, Token token, int next) {
        Matcher matcher = Pattern.compile(regex, Pattern.DOTALL).matcher("");
        rules.add(new LexerRule(current, matcher.useAnchoringBounds(false).useTransparentBounds(true), token, next));
        return this;
    }

    /** A construct that may span lines, and has a state of its own. */
    RuleLexer span(String open, String inside, String close, Token token, int state) {
        int outer = current;
        return rule(open, token, state)
                .in(state)
                .rule(close, token, outer)
                .rule(inside, token)
                .in(outer);
    }

    @Override
    public int lex(String line, int startState, Token[] tokens) {
        for (LexerRule rule : rules) {
            rule.matcher.reset(line);
        }
        int state = startState;
        for (int at = 0; at < line.length(); ) {
            int end = at + 1;
            for (LexerRule rule : rules) {
                if (rule.state == state
                        && rule.matcher.region(at, line.length()).lookingAt()) {
                    end = Math.max(end, rule.matcher.end());
                    Arrays.fill(tokens, at, end, rule.token);
                    state = rule.next;
                    break;
                }
            }
            at = end;
        }
        return state;
    }
}
