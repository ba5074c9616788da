package dev.raze.editor.storage.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Ranks the charsets that a sample may be in. juniversalchardet knows the statistics of many languages, but misjudges
 * short texts, knows one Latin charset only, and does not say how sure it is. So its verdict, like a declaration in the
 * file, lowers the {@link ReadingCost} of a charset, and the lowest cost wins.
 */
public final class CharsetDetector {
    /** The result is doubtful if the winner leads by less than this, or by less than a fifth of its cost. */
    private static final int CLEAR_LEAD = 3;

    /** Above this cost for each byte beyond ASCII, the decoded text is in no language that we know. */
    private static final double MOST_COST_PER_BYTE = 1.5;

    /** What a cost is multiplied by. The library is seldom wrong about the script, and more often about the charset. */
    private static final double DECLARED = 0.5;

    private static final double NAMED = 0.45;
    private static final double SCRIPT_NAMED = 0.5;

    private static final int FEWEST_BYTES_OF_WORDS = 8;

    /** With fewer bytes beyond ASCII, a wrong script often reads well by chance. */
    private static final int FEWEST_BYTES_OF_PROOF = 24;

    private final CharsetSample sample;
    private final byte[] bytes;
    private final Charset usual;
    private final @Nullable Charset declared;

    /** It is doubtful if another charset reads about as well, if none reads well, or if there is little to go by. */
    public record Guess(Charset charset, boolean doubtful) {}

    private record Reading(Charset charset, String text, double cost, boolean isPlausible) {}

    /** The usual charset is taken unless another reads better: Windows-1252, or UTF-8 with invalid bytes. */
    public CharsetDetector(CharsetSample sample, Charset usual) {
        this.sample = sample;
        this.usual = usual;
        bytes = sample.bytes();
        declared = DeclaredCharset.in(sample.start());
    }

    public Guess guess() {
        // Most such files are plainly Western, and need not wait for the tables of every other charset.
        if (declared == null && ReadingCost.of(decode(usual), Alphabet.WESTERN) == 0) {
            return new Guess(usual, !isMostlyUtf8() && Lookalikes.existFor(decode(usual), this::decode));
        }
        List<Reading> readings = readings();
        if (isMostlyUtf8()) {
            // Where UTF-8 and a Western charset are mixed, showing a few bytes in hex is better than garbling the rest.
            readings.removeIf(reading -> !reading.charset.equals(usual) && !mayPassForUtf8(reading.charset));
        }
        Reading best = readings.get(0);
        if (!best.isPlausible) {
            return new Guess(usual, !isMostlyUtf8());
        }
        double lead = readings.size() > 1 ? readings.get(1).cost - best.cost : Double.MAX_VALUE;
        boolean isThin = sample.highBytes() < FEWEST_BYTES_OF_PROOF
                && !best.charset.equals(usual)
                && !best.charset.equals(declared);
        return new Guess(best.charset, isThin || lead < Math.max(CLEAR_LEAD, best.cost / 5));
    }

    /** The charsets that read the sample differently, the likeliest first. */
    public List<Charset> ranking() {
        List<Charset> charsets =
                new ArrayList<>(readings().stream().map(Reading::charset).toList());
        CharsetFamily.ALL.forEach(family -> family.charsets().forEach(charsets::add));
        Set<String> texts = new HashSet<>();
        charsets.removeIf(charset -> !texts.add(decode(charset)));
        return charsets;
    }

    private List<Reading> readings() {
        CharsetFamily named = namedByLibrary();
        List<Reading> readings = new ArrayList<>();
        Set<String> texts = new HashSet<>();
        if (isMostlyUtf8()) {
            readings.add(read(usual, Alphabet.ALL, 1, 0));
        }
        for (CharsetFamily family : CharsetFamily.ALL) {
            boolean isDeclared = family.has(declared);
            double weight = (isDeclared ? DECLARED : 1) * weightOf(family, named);
            int rarity = isDeclared ? -1 : family.rarity() - (family.equals(named) ? 2 : 0);
            family.charsets()
                    .map(charset -> read(charset, family.alphabets(), weight, rarity))
                    .min(Comparator.comparingDouble(Reading::cost))
                    .ifPresent(readings::add);
        }
        if (declared != null && !declared.equals(StandardCharsets.UTF_8) && !isWesternByName(declared)) {
            readings.add(read(declared, Alphabet.ALL, DECLARED, 0));
        }
        readings.sort(Comparator.comparingDouble(Reading::cost));
        readings.removeIf(reading -> !texts.add(reading.text));
        return readings;
    }

    private Reading read(Charset charset, List<Alphabet> alphabets, double weight, int rarity) {
        String text = decode(charset);
        double cost = weight * ReadingCost.of(text, alphabets);
        return new Reading(charset, text, cost + rarity, cost <= MOST_COST_PER_BYTE * sample.highBytes());
    }

    private static double weightOf(CharsetFamily family, @Nullable CharsetFamily named) {
        if (named == null || !family.alphabets().equals(named.alphabets())) {
            return 1;
        }
        return family.equals(named) ? NAMED : SCRIPT_NAMED;
    }

    /** Windows-1252 does not count, since the library says that of any Latin text. */
    private @Nullable CharsetFamily namedByLibrary() {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        Charset named = name != null && Charset.isSupported(name) ? Charset.forName(name) : null;
        return CharsetFamily.ALL.stream()
                .filter(family -> family.has(named) && !family.alphabets().equals(Alphabet.WESTERN))
                .findFirst()
                .orElse(null);
    }

    /** A full sample may end inside a character, which is then left out. */
    private String decode(Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .decode(ByteBuffer.wrap(bytes), text, !sample.isFull());
        return text.flip().toString();
    }

    private boolean isMostlyUtf8() {
        return usual.equals(StandardCharsets.UTF_8);
    }

    /** Programs write these names by default, whatever the text is in. */
    private static boolean isWesternByName(Charset charset) {
        return charset.equals(StandardCharsets.ISO_8859_1) || charset.equals(StandardCharsets.US_ASCII);
    }

    /** Whether text in a charset often forms UTF-8 sequences by chance, and the sample is long enough to tell. */
    private boolean mayPassForUtf8(Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        return encoder.maxBytesPerChar() > 1
                || (!encoder.canEncode('ä') && sample.highBytes() >= FEWEST_BYTES_OF_WORDS);
    }
}
