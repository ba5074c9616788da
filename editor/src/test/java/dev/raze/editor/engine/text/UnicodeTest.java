package dev.raze.editor.engine.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.EastAsianWidth;
import com.ibm.icu.lang.UCharacter.GraphemeClusterBreak;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.UnicodeSet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds our table and rules to ICU's. To move to a newer Unicode, update ICU and copy in the table this test writes. */
class UnicodeTest {
    private static final UnicodeSet LINKERS = new UnicodeSet("[:InCB=Linker:]").freeze();
    private static final UnicodeSet CONSONANTS = new UnicodeSet("[:InCB=Consonant:]").freeze();
    private static final UnicodeSet EXTENDERS = new UnicodeSet("[:InCB=Extend:]").freeze();

    @Test
    void theTableIsWhatUnicodeSays() throws IOException {
        StringBuilder table = new StringBuilder("# Derived from the Unicode Character Database ")
                .append(UCharacter.getUnicodeVersion().getMajor())
                .append(" by UnicodeTest.\n");
        String last = "";
        for (int codePoint = 0x80; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
            String entry = width(codePoint) + " " + kind(codePoint);
            if (!entry.equals(last)) {
                table.append("%X %s\n".formatted(codePoint, entry));
                last = entry;
            }
        }
        Path fresh =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("unicode.txt"), table);
        try (InputStream ours = Unicode.class.getResourceAsStream("unicode.txt")) {
            assertThat(fresh).hasContent(new String(ours.readAllBytes(), US_ASCII));
        }
    }

    @Test
    void clustersAgreeWithIcuOnRandomMixesOfEveryKind() {
        int[] samples = {
            'a', ' ', 1, 0xAD, 0x600, 0x903, 0x301, 0xFE0F, 0x1F3FB, 0x200C, 0x94D, 0x200D, 0x200D, 0x915, 0x915,
            0x1F468, 0x1F468, 0x2764, 0x1F1E9, 0x1F1EA, 0x1100, 0x1160, 0x11A8, 0xAC00, 0xAC01, 0x4E2D, 0xE0067, 0x20000
        };
        Random random = new Random(1);
        BreakIterator icu = BreakIterator.getCharacterInstance();
        for (int round = 0; round < 30_000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(8, 0, samples.length).forEach(i -> text.appendCodePoint(samples[i]));
            icu.setText(text.toString());
            List<Long> expected = new ArrayList<>();
            for (int end = icu.next(); end != BreakIterator.DONE; end = icu.next()) {
                expected.add((long) Utf8.encode(text.substring(0, end)).length);
            }
            List<Long> forward = new ArrayList<>();
            for (Clusters clusters = Clusters.of(text.toString()); clusters.next(); ) {
                forward.add(clusters.end());
            }
            assertThat(forward).as("round %d", round).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a, 1",
        "e\u0301, 1",
        "中, 2",
        "✅, 2",
        "❤, 1",
        "❤️, 2",
        "1️⃣, 2",
        "🇩🇪, 2",
        "👨‍👩‍👧, 2",
        "👍🏽, 2",
        "한, 2",
        "বাং, 3",
        "স্থি, 3"
    })
    void anEmojiTakesTwoCellsAndEachLetterOfAConjunctItsOwn(String cluster, int cells) {
        assertThat(Clusters.width(cluster)).isEqualTo(cells);
    }

    @Test
    void whatCouldControlATerminalIsDrawnByName() {
        StringBuilder drawn = new StringBuilder();
        Clusters clusters = Clusters.of("\u001b\u0301\u007f\u009b\u202e\udcff");
        while (clusters.next()) {
            drawn.append(clusters.glyph());
        }
        assertThat(drawn).hasToString("^[◌\u0301^?<U+009B><U+202E><FF>");
        assertThat(clusters.column()).isEqualTo(25);
    }

    private static GraphemeKind kind(int codePoint) {
        if (UCharacter.getType(codePoint) == UCharacter.SURROGATE) {
            return GraphemeKind.CONTROL;
        }
        return switch (UCharacter.getIntPropertyValue(codePoint, UProperty.GRAPHEME_CLUSTER_BREAK)) {
            case GraphemeClusterBreak.CONTROL -> GraphemeKind.CONTROL;
            case GraphemeClusterBreak.PREPEND -> GraphemeKind.PREPEND;
            case GraphemeClusterBreak.SPACING_MARK -> GraphemeKind.SPACING_MARK;
            case GraphemeClusterBreak.EXTEND ->
                LINKERS.contains(codePoint)
                        ? GraphemeKind.LINKER
                        : EXTENDERS.contains(codePoint) ? GraphemeKind.EXTEND : GraphemeKind.NON_JOINER;
            case GraphemeClusterBreak.ZWJ -> GraphemeKind.JOINER;
            case GraphemeClusterBreak.REGIONAL_INDICATOR -> GraphemeKind.REGIONAL;
            case GraphemeClusterBreak.L -> GraphemeKind.L;
            case GraphemeClusterBreak.V -> GraphemeKind.V;
            case GraphemeClusterBreak.T -> GraphemeKind.T;
            // Arithmetic tells these two apart, which saves 800 ranges.
            case GraphemeClusterBreak.LV, GraphemeClusterBreak.LVT -> GraphemeKind.LVT;
            default ->
                UCharacter.hasBinaryProperty(codePoint, UProperty.EXTENDED_PICTOGRAPHIC)
                        ? GraphemeKind.PICTOGRAPH
                        : CONSONANTS.contains(codePoint) ? GraphemeKind.CONSONANT : GraphemeKind.OTHER;
        };
    }

    private static int width(int codePoint) {
        int type = UCharacter.getType(codePoint);
        GraphemeKind kind = kind(codePoint);
        boolean mark = type == UCharacter.NON_SPACING_MARK || type == UCharacter.ENCLOSING_MARK;
        if (mark
                || kind == GraphemeKind.V
                || kind == GraphemeKind.T
                || (type == UCharacter.FORMAT && kind.extendsCluster())) {
            return 0;
        }
        int eastAsian = UCharacter.getIntPropertyValue(codePoint, UProperty.EAST_ASIAN_WIDTH);
        return eastAsian == EastAsianWidth.WIDE || eastAsian == EastAsianWidth.FULLWIDTH ? 2 : 1;
    }
}
