package dev.raze.editor.storage.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final byte[] AWKWARD = hex("000a0d1b2041617e80818fa0a9bbbfc0c3d8dce2edeff0f8fbfeff");

    @Test
    void anyBytesComeBackTheSameInTheDetectedEncoding() throws IOException {
        Random random = new Random(1);
        String[] marks = {"", "", "efbbbf", "fffe", "feff", "fffe0000", "0000feff"};
        for (int round = 0; round < 4000; round++) {
            byte[] bytes = join(hex(marks[round % marks.length]), noise(random, random.nextInt(40)));
            assertThat(written(load(bytes, null))).as("round %d", round).isEqualTo(bytes);
        }
    }

    @Test
    void everyCharsetKeepsAnyBytesOrElseRefusesThem() throws IOException {
        Random random = new Random(2);
        for (Charset charset : Charset.availableCharsets().values()) {
            for (int round = 0; round < 30 && charset.canEncode(); round++) {
                byte[] bytes = noise(random, random.nextInt(60));
                try {
                    assertThat(written(load(bytes, charset.name())))
                            .as(charset.name())
                            .isEqualTo(bytes);
                } catch (Failure refusal) {
                    assertThat(refusal).hasMessageContaining("would change bytes");
                    assertThat(charset.name())
                            .as("only charsets with shift states may refuse")
                            .matches(".*(2022|5022|IBM93\\d|IBM1364|ISCII).*");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-32BE", "windows-1252", "US-ASCII", "Shift_JIS", "GB18030"})
    void noiseComesBackTheSameAcrossBlocks(String charset) throws IOException {
        byte[] bytes = noise(new Random(3), 270_001);
        assertThat(written(load(bytes, charset))).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-32LE", "windows-31j", "EUC-JP", "GBK", "ISO-2022-JP"})
    void textIsReadAsTextAcrossBlocks(String charset) throws IOException {
        String text = "a日本語\r\n".repeat(33_000);
        LoadedFile loaded = load(text.getBytes(charset), charset);
        assertThat(loaded.text().sameBytes(Text.of(text))).isTrue();
        assertThat(loaded.ending()).isEqualTo(Ending.CRLF);
        assertThat(written(loaded)).isEqualTo(text.getBytes(charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-31j", "Big5", "EUC-KR"})
    void anEditAmongNoiseChangesOnlyTheBytesEdited(String charset) throws IOException {
        Random random = new Random(4);
        for (int round = 0; round < 200; round++) {
            byte[] before = noise(random, 2 * random.nextInt(20));
            byte[] after = noise(random, random.nextInt(40));
            LoadedFile loaded = load(join(before, "  <old>  ".getBytes(charset), after), charset);
            Text text = loaded.text();
            int at = new String(text.bytes(0, text.length()), ISO_8859_1).indexOf("<old>");
            assertThat(written(text.replace(at, at + 5, Text.of("newer")), loaded.encoding()))
                    .isEqualTo(join(before, "  newer  ".getBytes(charset), after));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', UTF-8",
        "636166c3a9, UTF-8",
        "efbbbf61e9, UTF-8 BOM",
        "636166e9, windows-1252",
        "9361940a, windows-1252",
        "c3a920e920e8, UTF-8",
        "61ff62, UTF-8",
        "61e282, UTF-8",
        "e900010203, UTF-8",
        "fffe2d4e, UTF-16LE BOM",
        "feff4e2d, UTF-16BE BOM",
        "680069000a00, UTF-16LE",
        "00680069000a, UTF-16BE",
        "fffe000061000000, UTF-32LE BOM",
        "680000000a000000, UTF-32LE",
        "000000680000000a, UTF-32BE",
        "6f6c640a6e00650077000d000a00, UTF-8",
        "6f6c640afffe6e00650077000d000a00, UTF-8",
        "6f6e650074776f00, UTF-8",
        "6f6c640a006f6c640a, UTF-8",
    })
    void theEncodingIsDetected(String bytes, String label) {
        assertThat(load(hex(bytes), null).encoding().label()).isEqualTo(label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Привет, мир\r\nещё строка\r\n", "name,city\n张伟,北京\n", "été 🍕 là\n"})
    void plainUtf16NeedsNoMark(String text) {
        assertThat(load(text.getBytes(UTF_16LE), null).text()).hasToString(text);
        assertThat(load(text.getBytes(UTF_16BE), null).text()).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shift_JIS", "EUC-JP"})
    void aLegacyTextIsDetectedFarIntoAFile(String charset) {
        String text = "plain line\n".repeat(30_000) + "この表はソフトの一覧です。\n";
        assertThat(load(text.getBytes(Charset.forName(charset)), null).text().sameBytes(Text.of(text)))
                .isTrue();
    }

    @Test
    void theWholeFileOverturnsAGuessMadeFromItsHead() {
        String filler = "plain line\n".repeat(30_000);
        LoadedFile legacy = load((filler + "café").getBytes(ISO_8859_1), null);
        assertThat(legacy.encoding().label()).isEqualTo("windows-1252");
        assertThat(legacy.text().sameBytes(Text.of(filler + "café"))).isTrue();

        byte[] damaged = join(hex("e920"), (filler + "café").getBytes(UTF_8));
        LoadedFile modern = load(damaged, null);
        assertThat(modern.encoding()).isEqualTo(Encoding.UTF_8);
        assertThat(modern.text().sameBytes(Text.of(damaged))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"'', LF", "0d0a, CRLF", "0d610d, CR", "0a0d0a0d0a, CRLF", "0d0a0a0a0d, LF", "0d0a0a, LF"})
    void theCommonestEndingPrevails(String bytes, Ending ending) {
        assertThat(load(hex(bytes), null).ending()).isEqualTo(ending);
    }

    @Test
    void aForcedCharsetStillTakesItsMarkFromTheFile() {
        assertThat(load(hex("efbbbf61"), "utf-8").text()).hasToString("a");
        assertThat(load(hex("feff0061"), "utf-16").encoding().label()).isEqualTo("UTF-16BE BOM");
        assertThat(load(hex("61"), "utf-8-bom").encoding().label()).isEqualTo("UTF-8");
        assertThat(load(hex("efbbbf"), "latin-1").text()).hasToString("ï»¿");
    }

    @ParameterizedTest
    @CsvSource({
        "utf8, UTF-8",
        "UTF-8 BOM, UTF-8 BOM",
        "utf16le, UTF-16LE",
        "utf-16, UTF-16LE BOM",
        "cp1252, windows-1252"
    })
    void namesAreTakenAsPeopleWriteThem(String name, String label) {
        assertThat(Encoding.named(name).label()).isEqualTo(label);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "klingon", "a b", "latin1-bom", "ISO-2022-CN"})
    void aNameThatCannotBeUsedIsRefused(String name) {
        assertThatThrownBy(() -> Encoding.named(name))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("encoding");
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNamedWithItsPosition() {
        Text text = Text.of("é\n".repeat(40_000) + "éa🍕");
        assertThatThrownBy(() -> Encoding.named("latin1").check(text, Progress.NONE))
                .hasMessage("'🍕' (U+1F355) at 40001:3 cannot be written in ISO-8859-1");
    }

    @Test
    void halfAUnitMayNotShiftTheTextAfterIt() {
        LoadedFile odd = load(hex("fffe6100e9"), null);
        assertThatThrownBy(() -> written(odd.text().concat(Text.of("b")), odd.encoding()))
                .hasMessage("the invalid byte E9 at 1:2 cannot be written in UTF-16LE");
    }

    private static LoadedFile load(byte[] bytes, String forced) {
        Encoding encoding = forced == null ? null : Encoding.named(forced);
        return Loader.open(new ByteArrayInputStream(bytes), encoding).finish(Progress.NONE);
    }

    private static byte[] written(LoadedFile loaded) throws IOException {
        return written(loaded.text(), loaded.encoding());
    }

    private static byte[] written(Text text, Encoding encoding) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        encoding.write(text, out, Progress.NONE);
        return out.toByteArray();
    }

    private static byte[] noise(Random random, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = random.nextBoolean() ? AWKWARD[random.nextInt(AWKWARD.length)] : (byte) random.nextInt();
        }
        return bytes;
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
