package dev.raze.editor.start.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Appends, reloads and job results arrive while each kind of prompt is open. No step waits for the editor to be idle. */
class ChangesUnderPromptsTest {
    /** Keys that open a prompt, a list or a question, and keys that go on in it without editing. */
    private static final List<String> PROMPTS = List.of(
            "ctrl-f r o w f3 1 shift-f3",
            "ctrl-r r o w enter x",
            "ctrl-r r o w enter x enter x x",
            "alt-/ r alt-n alt-up",
            "alt-h down up",
            "ctrl-p s e l down",
            "ctrl-o l o g down",
            "ctrl-g 2",
            "alt-f r o w enter down",
            "alt-r r o w enter x enter down",
            "ctrl-b down",
            "alt-s x tab",
            "alt-e down");

    /** Longer than the period at which pipes are read. On a slow machine the text arrives under a later prompt. */
    private static final long ARRIVAL_NANOS = 70_000_000;

    @TempDir
    Path home;

    private final StringBuilder expected = new StringBuilder("row 0\n");
    private final List<String> faults = new ArrayList<>();
    private int rows;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFileCatchesUpOnceEachPromptHasClosed(int seed) throws IOException {
        Random random = new Random(seed);
        Path log = Driver.write(home, "f.log", expected.toString());
        try (Driver raze = Driver.open(home, "f.log").run("follow")) {
            interleave(raze, random, () -> {
                if (random.nextInt(8) == 0) {
                    expected.setLength(0);
                    Files.move(Driver.write(home, "../next", nextRow()), log, StandardCopyOption.REPLACE_EXISTING);
                } else {
                    Files.writeString(log, nextRow(), StandardOpenOption.APPEND);
                }
                raze.app.features().diskWatcher.poll();
            });
            assertThat(raze.editor.buffer().isModified()).isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCommandsOutputLosesNoLine(int seed) throws IOException, InterruptedException {
        Path pipe = home.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Driver.write(home, "f.log", expected.toString());
        try (Driver raze = Driver.open(home, "f.log")
                        .run("run 'cat f.log ../pipe'")
                        .press("f6");
                OutputStream out = Files.newOutputStream(pipe)) {
            interleave(raze, new Random(seed), () -> out.write(Utf8.encode(nextRow())));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pipedTextLosesNoLine(int seed) throws IOException {
        Pipe pipe = Pipe.open();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            out.write(Utf8.encode(expected.toString()));
            try (Driver raze = new Driver(home, Channels.newInputStream(pipe.source()), Driver.launch())) {
                interleave(raze, new Random(seed), () -> out.write(Utf8.encode(nextRow())));
            }
        }
    }

    private interface Writer {
        void write() throws IOException;
    }

    private void interleave(Driver raze, Random random, Writer writer) throws IOException {
        Buffer buffer = raze.await("row 0").editor.buffer();
        raze.editor.workspace.listen(new BufferListener() {
            @Override
            public void changed(BufferChange change) {
                if (!change.delta().isEmpty() && raze.editor.overlays.top() != null) {
                    faults.add(change.origin() + " under " + raze.editor.overlays.top());
                }
            }
        });
        List<String> prompts = new ArrayList<>(PROMPTS);
        Collections.shuffle(prompts, random);
        for (String keys : prompts) {
            for (String key : keys.split(" ", 0)) {
                if (random.nextBoolean()) {
                    writer.write();
                }
                raze.hurry(Key.parse(key));
            }
            writer.write();
            long end = System.nanoTime() + ARRIVAL_NANOS;
            raze.until(() -> System.nanoTime() > end);
            while (raze.editor.overlays.top() != null) {
                raze.hurry(Key.parse("esc"));
            }
            raze.editor.workspace.show(buffer);
        }
        raze.until(() -> buffer.text().toString().contentEquals(expected));
        assertThat(faults).isEmpty();
    }

    private String nextRow() {
        String row = "row " + ++rows + "\n";
        expected.append(row);
        return row;
    }
}
