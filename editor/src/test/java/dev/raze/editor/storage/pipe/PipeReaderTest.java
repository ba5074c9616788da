package dev.raze.editor.storage.pipe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SizeLimit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PipeReaderTest {
    @Test
    void textIsThereBeforeThePipeEnds() throws IOException {
        Pipe pipe = Pipe.open();
        PipeReader reader = PipeReader.of(Channels.newInputStream(pipe.source()), null, new SizeLimit(1));
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(StandardCharsets.UTF_8.encode("one\n"));
            PipeReader.Received early = reader.awaitLines(1, Progress.NONE);
            assertThat(early.content().text()).hasToString("one\n");
            assertThat(early.ended()).isFalse();
            sink.write(StandardCharsets.UTF_8.encode("two"));
        }
        PipeReader.Received all = reader.awaitLines(Long.MAX_VALUE, Progress.NONE);
        assertThat(all.content().text()).hasToString("one\ntwo");
        assertThat(all.problem()).isNull();
    }

    @Test
    void inputPastTheLimitIsCutAndSaidToBe() {
        InputStream in = new ByteArrayInputStream("y\n".repeat(600_000).getBytes(StandardCharsets.UTF_8));
        PipeReader.Received all = PipeReader.of(in, null, new SizeLimit(1)).awaitLines(Long.MAX_VALUE, Progress.NONE);
        assertThat(all.content().text().length()).isEqualTo(1 << 20);
        assertThat(all.problem()).startsWith("stopped reading");
    }
}
