package dev.raze.editor.command;

import dev.raze.editor.text.Text;

/** Works out how a text is indented. */
public final class Indentation {
    private static final int SAMPLE_BYTES = 32 * 1024;
    private static final int USUAL_WIDTH = 4;

    private Indentation() {}

    /** One level: what the conventions say, or else what the text does. */
    public static String of(State state) {
        String chosen = state.conventions().indent();
        return chosen != null ? chosen : detect(state.text());
    }

    /** A tab, or two to four spaces: whichever step the start of the text takes most often. Four spaces if none. */
    public static String detect(Text text) {
        return detect(text, " ".repeat(USUAL_WIDTH));
    }

    /** As {@link #detect(Text)}, with another answer for a text that shows no indentation. */
    public static String detect(Text text, String otherwise) {
        byte[] sample = text.bytes(0, Math.min(text.length(), SAMPLE_BYTES));
        int[] stepsOfWidth = new int[USUAL_WIDTH + 1];
        int tabsOverSpaces = 0;
        int above = 0;
        for (int at = 0; at < sample.length; at++) {
            int start = at;
            while (at < sample.length && sample[at] == ' ') {
                at++;
            }
            // The stars of a block comment are aligned, not indented.
            if (at < sample.length && !endsLine(sample[at]) && sample[at] != '*') {
                int width = at - start;
                tabsOverSpaces += sample[start] == '\t' ? 1 : width > 1 ? -1 : 0;
                if (width > above && width - above <= USUAL_WIDTH) {
                    stepsOfWidth[width - above]++;
                }
                above = width;
            }
            while (at < sample.length && !endsLine(sample[at])) {
                at++;
            }
        }
        int width = commonest(stepsOfWidth);
        return tabsOverSpaces > 0 ? "\t" : stepsOfWidth[width] == 0 ? otherwise : " ".repeat(width);
    }

    /** How many columns a level takes. */
    public static int width(String level, int tabWidth) {
        return level.equals("\t") ? tabWidth : level.length();
    }

    private static int commonest(int[] stepsOfWidth) {
        int best = USUAL_WIDTH;
        for (int width = 2; width < USUAL_WIDTH; width++) {
            best = stepsOfWidth[width] > stepsOfWidth[best] ? width : best;
        }
        return best;
    }

    private static boolean endsLine(byte value) {
        return value == '\n' || value == '\r';
    }
}
