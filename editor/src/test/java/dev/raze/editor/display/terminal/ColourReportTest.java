package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ColourReportTest {
    @Test
    void answersAreReadWithEitherEndingAndTypeNothing() {
        List<Input> inputs = new ArrayList<>();
        byte[] bytes = "\033]10;rgb:ffff/8080/0000\007\033]11;rgb:1e/1e/2e\033\\\033]11;?\007"
                .getBytes(StandardCharsets.UTF_8);
        new InputDecoder(inputs::add).feed(bytes, bytes.length);
        assertThat(inputs).containsExactly(new ColourReport(false, 0xff8000), new ColourReport(true, 0x1e1e2e));
    }
}
