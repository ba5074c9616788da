package dev.raze.editor.storage.charset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharsetDetectorTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shift_JIS EUC-JP | この表はソフトの一覧です。新しい行を追加してから、保存してください。
            windows-31j | ①この表はソフトの一覧です。②新しい行を追加してから、保存してください。
            GB18030 | 今天下午我们在会议室讨论了新的计划，大家都没有意见。
            Big5 | 今天下午我們在會議室討論了新的計劃，大家都沒有意見。
            EUC-KR x-Johab | 오늘 오후에 회의실에서 새로운 계획을 이야기했습니다.
            windows-1251 KOI8-R IBM866 ISO-8859-5 IBM855 | Сегодня после обеда мы обсудили новый план, и никто не возражал.
            ISO-8859-7 | Άρχισε να βρέχει το απόγευμα, και έτσι μείναμε στο σπίτι.
            windows-1255 | היום אחרי הצהריים דיברנו על התוכנית החדשה ואיש לא התנגד.
            windows-1256 | ناقشنا الخطة الجديدة بعد ظهر اليوم ولم يعترض أحد عليها.
            TIS-620 | บ่ายวันนี้เราคุยกันเรื่องแผนงานใหม่และไม่มีใครคัดค้าน
            windows-1250 ISO-8859-2 IBM852 | Dziś po południu omówiliśmy następną część, choć zabrakło krzeseł i ciągle padał śnieg.
            windows-1254 | Bugün öğleden sonra yeni tasarıyı konuştuk, karşı çıkan olmadığı için çalışmaya başladık.
            """)
    void aSentenceIsReadRight(String charsets, String text) {
        for (String name : charsets.split(" ", 0)) {
            byte[] bytes = text.getBytes(Charset.forName(name));
            assertThat(new String(bytes, detector(bytes).guess().charset()))
                    .as(name)
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "é",
                "café",
                "Größe",
                "¿Qué año?",
                "ação",
                "på ön",
                "3 €",
                "“quoted” — it’s",
                "© 2020",
                "20 °C ± 1",
                "ÉTÉ À NÎMES",
                "Søren Müller, José Nuñez, François Åberg, Þóra Conceição"
            })
    void shortWesternTextStaysWestern(String text) {
        assertThat(detector(text.getBytes(WESTERN)).guess().charset()).isEqualTo(WESTERN);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, title=用户登录",
        "GBK, 提交",
        "windows-1250, idő",
        "windows-1250, počet",
        "windows-1250, był",
        "ISO-8859-2, Bucureşti în",
        "windows-1254, ışık"
    })
    void aFewWordsAreReadRightOrDoubted(String charset, String text) {
        byte[] bytes = text.getBytes(Charset.forName(charset));
        CharsetDetector.Guess guess = detector(bytes).guess();
        assertThat(guess.doubtful() || new String(bytes, guess.charset()).equals(text))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"café crème", "Größe", "el año", "não", "Søren", "20 m³", "© 2020"})
    void whatNoOtherLanguageCouldSayIsNotDoubted(String text) {
        assertThat(detector(text.getBytes(WESTERN)).guess().doubtful()).isFalse();
    }

    @Test
    void onlyACloseCallIsDoubtful() {
        assertThat(detector("déjà payé".getBytes(WESTERN)).guess().doubtful()).isFalse();
        CharsetDetector close = detector("może być".getBytes(Charset.forName("windows-1250")));
        assertThat(close.guess().doubtful()).isTrue();
        assertThat(close.ranking().subList(0, 3)).contains(Charset.forName("windows-1250"));
    }

    @Test
    void aDeclarationSettlesACloseCallButDoesNotOverruleTheText() {
        Charset central = Charset.forName("ISO-8859-2");
        assertThat(detector("# coding: iso-8859-2\nidő".getBytes(central))
                        .guess()
                        .charset())
                .isEqualTo(central);
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] mislabelled = "<meta charset=shift_jis>Сегодня после обеда мы обсудили план".getBytes(cyrillic);
        assertThat(detector(mislabelled).guess().charset()).isEqualTo(cyrillic);
    }

    private static CharsetDetector detector(byte[] bytes) {
        CharsetSample sample = new CharsetSample();
        sample.write(bytes, 0, bytes.length);
        return new CharsetDetector(sample, WESTERN);
    }
}
