package dev.raze.editor.syntax;

import dev.raze.editor.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Text to lex, and colours drawn as one letter a byte: the token's initial, or a dot for plain. */
final class Samples {
    private static final String[] PIECES =
            ("\n,\n,\n,\n,\n,\n,\r\n,\r, , ,  ,\t,/*,*/,/**,//,#,--,;,\",',`,\"\"\",''',```,\\,${,$(,"
                            + "{,},(,),[,],<,>,<!--,-->,<?php ,?>,<script>,</script>,<style>,</style>,<a b=,<%,%>,<![CDATA[,]]>,"
                            + "r#\",\"#,=,:,a: |,if,word,12,é,🍕,\0,\f,\u2028,<<EOF,EOF,http://a.b")
                    .split(",", -1);

    private Samples() {}

    /** A jumble of what opens and closes multi-line constructs in many languages. */
    static String noise(Random random, int pieces) {
        StringBuilder text = new StringBuilder();
        random.ints(pieces, 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
        return text.toString();
    }

    /** Lexes from the top with a new lexer for each line, so that only the integer carries state. */
    static List<String> colours(Language language, String text) {
        List<String> drawn = new ArrayList<>();
        Lexer ours = language.tokenMaker.isEmpty() ? Lexer.of(language) : null;
        int state = Lexer.START;
        for (String line : text.split("\r\n|\r|\n", -1)) {
            state = lex(ours != null ? ours : Lexer.of(language), line, state, drawn);
        }
        return drawn;
    }

    static int lex(Lexer lexer, String line, int state, List<String> drawn) {
        Token[] tokens = new Token[line.length()];
        Arrays.fill(tokens, Token.PLAIN);
        int next = lexer.lex(line, state, tokens);
        int bytes = Utf8.encode(line).length;
        drawn.add(draw(LineTokens.of(line, tokens, bytes), bytes));
        return next;
    }

    static String draw(LineTokens tokens, long length) {
        StringBuilder drawn = new StringBuilder();
        for (long at = 0; at < length; at++) {
            drawn.append(
                    tokens.at(at) == Token.PLAIN ? '.' : tokens.at(at).name().charAt(0));
        }
        return drawn.toString();
    }
}
