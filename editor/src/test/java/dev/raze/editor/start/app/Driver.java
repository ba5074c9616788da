package dev.raze.editor.start.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.EmulatedConsole;
import dev.raze.editor.display.terminal.Input;
import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.terminal.Paste;
import dev.raze.editor.display.terminal.Resize;
import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.completion.CompletionFeature;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.features.macro.MacroRecording;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Environment;
import dev.raze.editor.workbench.task.EventQueue;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.EventLoop;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An editor on real files and an emulated terminal, which a test drives key by key. */
public final class Driver implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    public final EmulatedConsole console = new EmulatedConsole(80, 12);
    public final Editor editor;
    final App app;
    private final Path home;
    private final EventQueue events = new EventQueue();
    private final EventLoop loop;
    private volatile Duration clockOffset = Duration.ZERO;
    private volatile Instant stoppedAt;
    private boolean ended;

    /** The working folder is {@code home/work}. */
    public Driver(Path home, InputStream input, Launch launch) {
        this.home = home;
        InstantSource clock = () -> (stoppedAt == null ? Instant.now() : stoppedAt).plus(clockOffset);
        Environment environment =
                new Environment(work(home), home.resolve("config"), home.resolve("state"), input, clock);
        app = App.forUser(console, events, environment, Config.loadWithoutLanguageFiles(environment.configFile()));
        editor = app.editor;
        loop = app.loop;
        app.launch(launch);
        app.start();
    }

    public static Driver open(Path home, String... files) {
        return new Driver(home, null, launch(files)).awaitIdle();
    }

    public static Launch launch(String... files) {
        return new Launch(
                Stream.of(files).map(file -> new Launch.Target(file, 0, 0)).toList(), false, null);
    }

    /** Opens f.txt with a marked text in it. */
    public static Driver editing(Path home, String marked) {
        State state = Marked.parse(marked);
        write(home, "f.txt", state.text().toString());
        Driver driver = open(home, "f.txt");
        driver.editor.executor.select(state.selections());
        driver.app.screen.update();
        return driver;
    }

    public static Path work(Path home) {
        return folder(home.resolve("work"));
    }

    public static Path write(Path home, String name, String content) {
        Path file = work(home).resolve(name).normalize();
        folder(file.getParent());
        try {
            return Files.write(file, Utf8.encode(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Presses keys by name, with spaces between them. */
    public Driver press(String keys) {
        for (String key : keys.split(" ", 0)) {
            send(Key.parse(key));
        }
        return this;
    }

    public Driver type(String text) {
        text.codePoints().forEach(codePoint -> events.add(Key.of(codePoint)));
        return awaitIdle();
    }

    public Driver run(String script) {
        return press("ctrl-p").paste(script).press("enter");
    }

    public Driver paste(String text) {
        return send(new Paste(Utf8.encode(text)));
    }

    public Driver mouse(Mouse.Kind kind, int x, int y) {
        return send(new Mouse(kind, Mouse.LEFT, x, y, false, false, false));
    }

    public Driver click(int x, int y) {
        return mouse(Mouse.Kind.PRESS, x, y).mouse(Mouse.Kind.RELEASE, x, y);
    }

    public Driver resize(int width, int height) {
        console.resize(width, height);
        return send(new Resize());
    }

    public Driver send(Input input) {
        events.add(input);
        return awaitIdle();
    }

    /** Handles input without waiting for work in the background. */
    public Driver hurry(Input... inputs) {
        Stream.of(inputs).forEach(events::add);
        do {
            loop.turn();
        } while (events.waitingInputs() > 0);
        return this;
    }

    /** Looks at the files now, and not within a second. */
    public Driver watchDisk() {
        awaitIdle();
        app.features().diskWatcher.poll();
        return awaitIdle();
    }

    /** From now on only {@link #after} moves the editor's clock. */
    public Driver stopClock() {
        stoppedAt = Instant.now();
        return this;
    }

    /** Puts the editor's clock forward. */
    public Driver after(Duration time) {
        clockOffset = clockOffset.plus(time);
        return this;
    }

    public Driver await(String text) {
        return until(() -> screen().contains(text));
    }

    public Driver until(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (loop.turn(); !condition.getAsBoolean(); loop.turn()) {
            assertThat(System.nanoTime() < deadline)
                    .as(() -> "waited in vain at\n" + screen())
                    .isTrue();
            events.await(5);
        }
        return this;
    }

    public Driver awaitIdle() {
        until(() -> loop.isOver() || (events.waitingInputs() == 0 && editor.jobs.isIdle()));
        loop.turn();
        return this;
    }

    public void decorate(DecorationProvider provider) {
        app.screen.addDecorations(provider);
    }

    public Dispatcher dispatcher() {
        return app.dispatcher;
    }

    public MacroRecording recording() {
        return app.features().recording;
    }

    public Reviews reviews() {
        return app.features().reviews;
    }

    public CompletionFeature completion() {
        return app.features().completion;
    }

    public boolean hasQuit() {
        return editor.hasQuit();
    }

    public String marked() {
        return Marked.draw(editor.buffer().text(), editor.pane().selections());
    }

    public String text() {
        return editor.buffer().text().toString();
    }

    public String screen() {
        Frame frame = console.frame();
        return IntStream.range(0, frame.height())
                .mapToObj(y -> frame.row(y).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** The glyphs that are drawn in a role's style, row by row. */
    public String drawnAs(Role role) {
        Frame frame = console.frame();
        Style style = editor.preferences.theme().style(role).over(Style.PLAIN);
        StringBuilder glyphs = new StringBuilder();
        for (int y = 0; y < frame.height() - 2; y++) {
            for (int x = 0; x < frame.width(); x++) {
                glyphs.append(frame.style(x, y).equals(style) ? frame.glyph(x, y) : "");
            }
        }
        return glyphs.toString();
    }

    /** Ends as a hang-up does, unless the user has quit. No test may have met an internal error. */
    @Override
    public void close() {
        if (!ended) {
            ended = true;
            app.stop();
        }
        Path log = home.resolve("state/errors.log");
        if (Files.exists(log)) {
            assertThat(log).content().isEmpty();
        }
    }

    private static Path folder(Path path) {
        try {
            return Files.createDirectories(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
