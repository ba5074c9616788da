package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Works out how a text is indented, from its start. */
public final class Indentation {
    private static final int SAMPLE_BYTES = 32 * 1024;
    private static final int USUAL_WIDTH = 4;
    private static final int WIDEST_COMMON = 8;

    private record Detected(WeakReference<Text> text, String unit) {}

    /** The last result. A loop asks in every round, and its edits seldom change the sample. */
    private static volatile @Nullable Detected last;

    /** At index n, how many lines are indented by n more spaces than the line above. */
    private final int[] steps = new int[Line.MAX_TAB_WIDTH + 1];

    /** The same, without the lines that are more likely aligned: those after a comma or the start of a comment. */
    private final int[] plainSteps = new int[steps.length];

    private int tabsOverSpaces;
    private int lines;
    private int linesWithFields;

    public Indentation(Text text) {
        byte[] sample = text.bytes(0, Math.min(text.length(), SAMPLE_BYTES));
        int above = 0;
        boolean aligns = false;
        for (int at = 0; at < sample.length; at++) {
            int start = at;
            while (at < sample.length && sample[at] == ' ') {
                at++;
            }
            int first = at;
            boolean hasFields = false;
            while (at < sample.length && sample[at] != '\n' && sample[at] != '\r') {
                hasFields |= sample[at++] == '\t';
            }
            // The stars of a block comment are aligned, not indented.
            if (first < at && sample[first] != '*') {
                int width = first - start;
                tabsOverSpaces += sample[start] == '\t' ? 1 : width > 1 ? -1 : 0;
                if (width > above && width - above < steps.length) {
                    steps[width - above]++;
                    plainSteps[width - above] += aligns ? 0 : 1;
                }
                above = width;
                aligns = sample[at - 1] == ',' || (at - first > 1 && sample[first + 1] == '*');
                lines++;
                linesWithFields += hasFields && width == 0 && sample[start] != '\t' ? 1 : 0;
            }
        }
    }

    /** Scripts know only tabs and two to four spaces, and must go on giving the same bytes. */
    static String detectForScript(Text text) {
        Detected known = last;
        Text earlier = known == null ? null : known.text.get();
        if (known == null || earlier == null || text.commonPrefix(earlier, SAMPLE_BYTES) < SAMPLE_BYTES) {
            Indentation sample = new Indentation(text);
            String unit = sample.tabsOverSpaces > 0 ? "\t" : " ".repeat(commonest(sample.steps, 2, USUAL_WIDTH));
            known = new Detected(new WeakReference<>(text), unit);
            last = known;
        }
        return known.unit;
    }

    /** A tab, or the spaces of the step that the text takes most often; null if it shows no indentation. */
    public @Nullable String unit() {
        if (tabsOverSpaces > 0) {
            return "\t";
        }
        int width = commonest(plainSteps, 1, steps.length - 1);
        // A step of one space, or a very wide one, counts only if it occurs twice.
        if (plainSteps[width] >= (width == 1 || width > WIDEST_COMMON ? 2 : 1)) {
            return " ".repeat(width);
        }
        width = commonest(steps, 2, USUAL_WIDTH);
        return steps[width] == 0 ? null : " ".repeat(width);
    }

    /** The level that the text needs or shows, or else the one that its language sets; null if there is none. */
    public @Nullable String unitFor(Language language) {
        String found = unit();
        if (needsTabs(language) || (found == null && "tabs".equals(language.indentStyle()))) {
            return "\t";
        }
        return found != null || language.indentSize() <= 0 ? found : " ".repeat(language.indentSize());
    }

    /** Whether spaces would break the text: a makefile, or lines of fields with tabs between them. */
    public boolean needsTabs(Language language) {
        boolean isTable = (language.isPlain() || language.is("csv")) && linesWithFields * 2 > lines;
        return isTable || language.is("tsv") || language.is("makefile");
    }

    /** A tie goes to the usual width, and then to the narrowest. */
    private static int commonest(int[] counts, int narrowest, int widest) {
        int best = USUAL_WIDTH;
        for (int width = narrowest; width <= widest; width++) {
            best = counts[width] > counts[best] ? width : best;
        }
        return best;
    }
}
