package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.text.Clusters;
import java.util.ArrayList;
import java.util.List;

/** Where lines break in Chinese and Japanese, which have no blanks between their words. Korean has. */
public final class UnspacedText {
    /** Closing marks, small kana, and the marks that lengthen or repeat a sound. */
    private static final String NEVER_FIRST = "、。，．：；！？）］｝〉》」』】〕〗〙〛・ー々〻ゝゞヽヾ゛゜〜～ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ";

    private static final String NEVER_LAST = "（［｛〈《「『【〔〖〘〚";

    private UnspacedText() {}

    /** Whether the writer of some lines has put blanks between their words after all, so that each fits in a width. */
    public static boolean isSpaced(List<String> lines, long width) {
        boolean hasBlank = false;
        for (String line : lines) {
            String before = "";
            for (String run : line.strip().split("[ \\t]++", -1)) {
                if (Clusters.width(run) > width && pieces(run).size() > 1) {
                    return false;
                }
                hasBlank |= !before.isEmpty()
                        && isUnspaced(before.codePointBefore(before.length()))
                        && isUnspaced(run.codePointAt(0));
                before = run;
            }
        }
        return hasBlank;
    }

    /** Cuts a run of text with no blanks wherever a line may break. Code and addresses stay whole. */
    public static List<String> pieces(String run) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        boolean inCode = false;
        boolean inAddress = false;
        for (int at = run.offsetByCodePoints(0, 1); at < run.length(); at = run.offsetByCodePoints(at, 1)) {
            int before = run.codePointBefore(at);
            int after = run.codePointAt(at);
            inCode ^= before == '`' && run.indexOf('`', inCode ? 0 : at) >= 0;
            inAddress = run.startsWith("://", at)
                    || run.startsWith("](", at)
                    || (inAddress && before != ')' && !isPunctuation(before));
            if (!inCode
                    && !inAddress
                    && joins(before, after)
                    && NEVER_FIRST.indexOf(after) < 0
                    && NEVER_LAST.indexOf(before) < 0
                    && (isUnspaced(after) || Character.isLetterOrDigit(after))) {
                pieces.add(run.substring(start, at));
                start = at;
            }
        }
        pieces.add(run.substring(start));
        return pieces;
    }

    /** Whether the line break between two pieces stands for no space. */
    public static boolean joins(String above, String below) {
        return joins(above.codePointBefore(above.length()), below.codePointAt(0));
    }

    private static boolean joins(int before, int after) {
        return (isUnspaced(before) && isUnspaced(after)) || isPunctuation(before) || isPunctuation(after);
    }

    private static boolean isUnspaced(int codePoint) {
        boolean isKana =
                codePoint >= 'ぁ' && codePoint <= 'ヿ' && Character.getType(codePoint) != Character.NON_SPACING_MARK;
        return isKana || Character.isIdeographic(codePoint) || isPunctuation(codePoint);
    }

    /** The wide marks, which have their space built in. */
    private static boolean isPunctuation(int codePoint) {
        return (codePoint >= '、' && codePoint <= '〟')
                || (codePoint >= '！' && codePoint <= '･' && !Character.isLetterOrDigit(codePoint));
    }
}
