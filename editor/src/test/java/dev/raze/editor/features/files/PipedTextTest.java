package dev.raze.editor.features.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.start.app.Driver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipedTextTest {
    @TempDir
    Path home;

    private Pipe pipe;

    @BeforeEach
    void openPipe() throws IOException {
        pipe = Pipe.open();
    }

    @AfterEach
    void closePipe() throws IOException {
        pipe.sink().close();
    }

    @Test
    void afterASaveUndoTakesBackTypingAndNotWhatArrived() throws IOException {
        send("one\n", UTF_8);
        try (Driver raze = open()) {
            raze.await("one").run("save-as out.txt");
            send("two\n", UTF_8);
            assertThat(raze.await("two").press("ctrl-y").type("X").text()).isEqualTo("Xone\ntwo\n");
            send("three\n", UTF_8);
            assertThat(raze.await("three").press("ctrl-z ctrl-z").text()).isEqualTo("one\ntwo\nthree\n");
            assertThat(raze.screen()).contains("[+]");
            raze.press("ctrl-y ctrl-s");
            send("four\n", UTF_8);
            assertThat(raze.await("four").press("ctrl-z").text()).isEqualTo("one\ntwo\nthree\nfour\n");
            send("five\n", UTF_8);
            raze.await("five");
        }
        assertThat(Driver.work(home).resolve("out.txt")).hasContent("Xone\ntwo\nthree\n");
        try (Driver raze = Driver.open(home, "out.txt")) {
            assertThat(raze.await("Recover").press("y").text()).isEqualTo("one\ntwo\nthree\nfour\nfive\n");
        }
    }

    @Test
    void aNamedLanguageOutlastsDetectionAndANewName() {
        Launch launch = new Launch(List.of(), false, null, "sql", Set.of());
        try (Driver raze = new Driver(home, new ByteArrayInputStream(Utf8.encode("#!/bin/sh\n")), launch).awaitIdle()) {
            assertThat(raze.run("save-as 'f.py'").editor.buffer().language().id())
                    .isEqualTo("sql");
        }
    }

    @Test
    void textShowsAsItArrivesBesideEdits() throws IOException {
        try (Driver raze = open()) {
            raze.await("reading…");
            send("early\r\n", UTF_8);
            assertThat(raze.await("early").type("x").screen()).contains("CRLF");
            send("late\r\n", UTF_8);
            pipe.sink().close();
            raze.until(() -> !raze.screen().contains("reading…"));
            assertThat(raze.marked()).isEqualTo("x|early\r\nlate\r\n");
            assertThat(raze.press("ctrl-z ctrl-z").text()).isEqualTo("early\r\nlate\r\n");
        }
    }

    @Test
    void whatArrivesAfterASaveIsUnsaved() throws IOException {
        send("early\n", UTF_8);
        try (Driver raze = open()) {
            raze.await("early").run("save-as out.txt");
            send("late\n", UTF_8);
            assertThat(raze.await("late").screen()).contains("[+]");
            assertThat(Driver.work(home).resolve("out.txt")).hasContent("early\n");
        }
    }

    @Test
    void theEndMayOverturnTheEncodingAndTheBytesStay() throws IOException {
        send("plain\n", UTF_8);
        try (Driver raze = open()) {
            raze.await("plain");
            send("un café crème\n", ISO_8859_1);
            pipe.sink().close();
            raze.await("un café crème").run("save-as out.txt");
        }
        assertThat(Driver.work(home).resolve("out.txt"))
                .binaryContent()
                .isEqualTo("plain\nun café crème\n".getBytes(ISO_8859_1));
    }

    @Test
    void anEndlessPipeMeetsTheLimit() {
        Driver.write(home, "../config/config.toml", "input-limit = 1\n");
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'y';
            }
        };
        try (Driver raze = new Driver(home, endless, Driver.launch())) {
            raze.await("stopped reading at the limit of 1 MB");
            assertThat(raze.editor.buffer().text().length()).isEqualTo(1 << 20);
        }
    }

    private Driver open() {
        return new Driver(home, Channels.newInputStream(pipe.source()), Driver.launch());
    }

    private void send(String text, Charset charset) throws IOException {
        pipe.sink().write(charset.encode(text));
    }
}
