package dev.raze.editor.storage.charset;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds out whether a flawless Western text is just as good Central European or Turkish: "idõ" may be "idő". */
final class Lookalikes {
    private static final Map<String, List<Alphabet>> RIVALS =
            Map.of("windows-1250", Alphabet.CENTRAL, "ISO-8859-2", Alphabet.CENTRAL, "windows-1254", Alphabet.TURKISH);

    private static final String VOWELS = "aeiouyáâäăąéęěíîıóôöőúůüűý";

    private Lookalikes() {}

    /** @param decoder gives the same bytes in another charset */
    static boolean existFor(String western, Function<Charset, String> decoder) {
        for (Map.Entry<String, List<Alphabet>> rival : RIVALS.entrySet()) {
            String other = decoder.apply(Charset.forName(rival.getKey()));
            if (!other.equals(western)
                    && isPronounceable(other, western)
                    && ReadingCost.of(other, rival.getValue()) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Where the readings differ, a consonant needs a vowel beside it: "crčme" is no word. Nor are "ańo" and "năo". */
    private static boolean isPronounceable(String text, String western) {
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            boolean fits =
                    switch (letter) {
                        case 'ń', 'ă' -> !isVowel(text, at + 1) || "iu".indexOf(text.charAt(at + 1)) >= 0;
                        default -> isVowel(text, at - 1) || isVowel(text, at) || isVowel(text, at + 1);
                    };
            if (letter != western.charAt(at) && !fits) {
                return false;
            }
        }
        return true;
    }

    private static boolean isVowel(String text, int at) {
        return at >= 0 && at < text.length() && VOWELS.indexOf(Character.toLowerCase(text.charAt(at))) >= 0;
    }
}
