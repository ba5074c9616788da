package dev.raze.editor.storage.charset;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Charsets that differ in so few characters that a detector or a declaration may name any of them.
 *
 * @param rarity the cost that a reading starts with, so that a short text is taken for the commoner charset
 */
record CharsetFamily(List<Alphabet> alphabets, int rarity, List<String> names) {
    static final List<CharsetFamily> ALL = List.of(
            of(Alphabet.WESTERN, 0, "windows-1252"),
            of(Alphabet.CYRILLIC, 3, "windows-1251"),
            of(Alphabet.JAPANESE, 3, "Shift_JIS", "windows-31j"),
            of(Alphabet.CHINESE, 3, "GB18030", "GBK", "GB2312"),
            of(Alphabet.KOREAN, 3, "EUC-KR", "x-windows-949"),
            of(Alphabet.CHINESE, 3, "Big5", "x-windows-950", "Big5-HKSCS"),
            of(Alphabet.JAPANESE, 3, "EUC-JP", "x-eucJP-Open"),
            of(Alphabet.CENTRAL, 3, "windows-1250"),
            of(Alphabet.CENTRAL, 3, "ISO-8859-2"),
            of(Alphabet.TURKISH, 3, "windows-1254", "ISO-8859-9"),
            of(Alphabet.CYRILLIC, 4, "KOI8-R", "KOI8-U"),
            of(Alphabet.GREEK, 4, "windows-1253", "ISO-8859-7"),
            of(Alphabet.HEBREW, 4, "windows-1255", "ISO-8859-8"),
            of(Alphabet.ARABIC, 4, "windows-1256"),
            of(Alphabet.THAI, 4, "TIS-620", "x-windows-874"),
            of(Alphabet.BALTIC, 4, "windows-1257", "ISO-8859-13"),
            of(Alphabet.CYRILLIC, 4, "IBM866"),
            of(Alphabet.CYRILLIC, 5, "ISO-8859-5"),
            of(Alphabet.ARABIC, 5, "ISO-8859-6"),
            of(Alphabet.WESTERN, 5, "ISO-8859-15"),
            of(Alphabet.WESTERN, 6, "IBM850", "IBM437"),
            of(Alphabet.WESTERN, 6, "x-MacRoman"),
            of(Alphabet.CENTRAL, 6, "IBM852"),
            of(Alphabet.CENTRAL, 7, "x-MacCentralEurope"),
            of(Alphabet.GREEK, 7, "x-IBM737"),
            of(Alphabet.CYRILLIC, 6, "x-MacCyrillic"),
            of(Alphabet.CYRILLIC, 6, "IBM855"),
            of(Alphabet.KOREAN, 6, "x-Johab"),
            of(Alphabet.CHINESE, 6, "x-EUC-TW"));

    /** Those that this Java has. */
    Stream<Charset> charsets() {
        return names.stream().filter(Charset::isSupported).map(Charset::forName);
    }

    boolean has(@Nullable Charset charset) {
        return charset != null && names.contains(charset.name());
    }

    private static CharsetFamily of(List<Alphabet> alphabets, int rarity, String... names) {
        return new CharsetFamily(alphabets, rarity, List.of(names));
    }
}
