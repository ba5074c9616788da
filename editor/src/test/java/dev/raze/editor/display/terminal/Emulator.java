package dev.raze.editor.display.terminal;

import dev.raze.editor.engine.text.Clusters;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.builtins.ScreenTerminal;

/**
 * The screen that a stream of bytes leaves on JLine's terminal emulator. That one cannot erase its last column alone,
 * so it gets a spare one; and it keeps one character in a cell, so each glyph beyond ASCII goes in as a stand-in.
 */
final class Emulator {
    /** Real terminals take these or ignore them; this one would print or misread them. */
    private static final Pattern UNKNOWN = Pattern.compile("\033][^\007]*\007|\033\\[[<>][0-9;]*[mu]");

    private static final Pattern UNFINISHED = Pattern.compile("\033(][^\007]*|\\[[<>]?[0-9;]*)?\\z");
    private static final Pattern GLYPH = Pattern.compile("\\X");
    private static final char FIRST_STAND_IN = 0x1400;

    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final ScreenTerminal screen = new ScreenTerminal();

    /** What each stand-in stands for; the first is a further cell of a wide glyph. */
    private final List<String> glyphs = new ArrayList<>(List.of(""));

    private ByteBuffer undecoded = ByteBuffer.allocate(0);
    private String unfinished = "";
    private int width;
    private int height;

    Emulator(int width, int height) {
        resize(width, height);
    }

    void resize(int columns, int rows) {
        width = Math.max(2, columns + 1);
        height = Math.max(2, rows);
        if (!screen.setSize(width, height)) {
            throw new IllegalArgumentException("too large for the emulator: " + columns + "x" + rows);
        }
    }

    void feed(byte[] bytes) {
        undecoded = ByteBuffer.allocate(undecoded.remaining() + bytes.length)
                .put(undecoded)
                .put(bytes)
                .flip();
        CharBuffer chars = CharBuffer.allocate(undecoded.remaining());
        utf8.decode(undecoded, chars, false);
        String text = unfinished + chars.flip();
        Matcher tail = UNFINISHED.matcher(text);
        int cut = tail.find() ? tail.start() : text.length();
        unfinished = text.substring(cut);
        String known = UNKNOWN.matcher(text.substring(0, cut)).replaceAll("");
        screen.write(GLYPH.matcher(known).replaceAll(glyph -> Matcher.quoteReplacement(standIn(glyph.group()))));
    }

    private String standIn(String glyph) {
        if (glyph.charAt(glyph.length() - 1) < 0x80) {
            return glyph;
        }
        if (!glyphs.contains(glyph)) {
            glyphs.add(glyph);
        }
        String first = Character.toString(FIRST_STAND_IN + glyphs.indexOf(glyph));
        return first + Character.toString(FIRST_STAND_IN).repeat(Clusters.width(glyph) - 1);
    }

    List<String> rows() {
        StringBuilder text = new StringBuilder();
        screen.toString()
                .chars()
                .forEach(c -> text.append(c < FIRST_STAND_IN ? Character.toString(c) : glyphs.get(c - FIRST_STAND_IN)));
        return text.toString().lines().map(String::stripTrailing).toList();
    }

    /** Each cell's colours and attributes. */
    long[] styles() {
        long[] cells = new long[width * height];
        screen.dump(cells, 0, 0, height, width, new int[2]);
        return Arrays.stream(cells).map(cell -> cell >>> 32).toArray();
    }

    int[] cursor() {
        int[] cursor = new int[2];
        screen.dump(new long[width * height], 0, 0, height, width, cursor);
        return cursor;
    }
}
