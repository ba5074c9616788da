package dev.raze.editor.storage.charset;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.stream.Stream;

/**
 * The letters beyond ASCII that a language mostly uses.
 *
 * @param common in lower case
 */
record Alphabet(UnicodeScript script, String common) {
    /** French, Spanish with Catalan, Portuguese, Italian, German, the Nordic languages, Dutch and Estonian. */
    static final List<Alphabet> WESTERN = latin(
            "éèêàâçîïôùûëœ",
            "áéíóúñüàèòçïªº",
            "áâãàçéêíóôõúªº",
            "àèéìòù",
            "äöüßé",
            "åäöé",
            "åæøéòô",
            "áéíóúýþæðöø",
            "ëïéèöóü",
            "äöüõšž");

    /** Polish, Czech, Slovak, Hungarian, Croatian with Slovene, and Romanian. */
    static final List<Alphabet> CENTRAL =
            latin("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľĺňóôšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ");

    static final List<Alphabet> TURKISH = latin("çğıİöşüâ");
    static final List<Alphabet> BALTIC = latin("ąčęėįšųūž", "āčēģīķļņšūž");
    static final List<Alphabet> CYRILLIC = List.of(new Alphabet(UnicodeScript.CYRILLIC, "оеаинтсрвлкмдпуязыьі"));
    static final List<Alphabet> GREEK = List.of(new Alphabet(UnicodeScript.GREEK, "αοετινσςρπκμηυλάέίόή"));
    static final List<Alphabet> HEBREW = List.of(new Alphabet(UnicodeScript.HEBREW, "יוהלארתבמשנםעדק"));
    static final List<Alphabet> ARABIC = List.of(new Alphabet(UnicodeScript.ARABIC, "اليمونرتبةعدفسهكقأح"));
    static final List<Alphabet> THAI = List.of(new Alphabet(UnicodeScript.THAI, "านรอกเงมยลวดทสตะปไบ่้ัีิ"));

    /** Every kana counts as common too. */
    static final List<Alphabet> JAPANESE = List.of(new Alphabet(UnicodeScript.HIRAGANA, "日本人大年一中出時行見月分定用名前語文字表示設"));

    static final List<Alphabet> CHINESE = List.of(new Alphabet(
            UnicodeScript.HAN,
            "的一是不了在有人我他你中大上下到出可以要用文件法名行定作能成和地子年生好本字目方分日所如正使示式世界" + "这个们来为国说时会对无数没于后发设错误输" + "這個們來為國說時會對無數沒於後發設錯誤輸檔"));

    static final List<Alphabet> KOREAN =
            List.of(new Alphabet(UnicodeScript.HANGUL, "이다는의에을를하가고지한로기서사은도리자시수대어니있습인일정나아으해용스합없들그요세안제보부파트적상전"));

    static final List<Alphabet> ALL = Stream.of(
                    WESTERN, CENTRAL, TURKISH, BALTIC, CYRILLIC, GREEK, HEBREW, ARABIC, THAI, JAPANESE, CHINESE, KOREAN)
            .flatMap(List::stream)
            .toList();

    static boolean isWestern(char letter) {
        return WESTERN.stream().anyMatch(language -> language.isCommon(letter));
    }

    boolean isCommon(char letter) {
        return common.indexOf(letter) >= 0
                || common.indexOf(Character.toLowerCase(letter)) >= 0
                || (script == UnicodeScript.HIRAGANA && letter >= 'ぁ' && letter <= 'ー');
    }

    /** Whether the language writes in the letter's script. */
    boolean allows(char letter) {
        UnicodeScript other = UnicodeScript.of(letter);
        return other == script
                || other == UnicodeScript.INHERITED
                || other == UnicodeScript.COMMON
                || (script == UnicodeScript.HIRAGANA
                        && (other == UnicodeScript.HAN || other == UnicodeScript.KATAKANA));
    }

    private static List<Alphabet> latin(String... languages) {
        return Stream.of(languages)
                .map(letters -> new Alphabet(UnicodeScript.LATIN, letters))
                .toList();
    }
}
