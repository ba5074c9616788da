package dev.raze.editor.features.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.journal.JournalFolder;
import dev.raze.editor.storage.state.StateFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mixes typing, saving, outside changes, renames, second editors, hang-ups and kills. Every word that was typed must
 * reach a file or stay within the reach of {@code recover}. Run more of it with {@code -Dseeds=N}.
 */
class RandomCrashTest {
    private static final int STEPS = 60;
    private static final List<String> NAMES = List.of("a.txt", "b.txt", "c.txt");

    @TempDir
    Path home;

    private final List<Driver> editors = new ArrayList<>();

    /** The words that have been typed, and have never been in a file. */
    private final List<String> unsaved = new ArrayList<>();

    private Random random;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 3));
    }

    @AfterEach
    void hangUpAll() {
        editors.forEach(Driver::close);
        editors.clear();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noTypedWordIsLost(int seed) throws IOException {
        random = new Random(seed);
        Driver.write(home, "a.txt", "start\n");
        for (int step = 0; step < STEPS; step++) {
            if (editors.isEmpty()) {
                editors.add(Driver.open(home, anyName()));
            }
            act(editors.get(random.nextInt(editors.size())), "<" + step + ">");
        }
        killAll();
    }

    private void act(Driver raze, String word) throws IOException {
        answerQuestions(raze);
        Path file = Driver.work(home).resolve(anyName());
        switch (random.nextInt(16)) {
            case 0, 1 -> raze.press("ctrl-s");
            case 2 -> Files.writeString(file, "outside " + random.nextInt(2) + "\n");
            case 3 -> Files.deleteIfExists(file);
            case 4 -> rename(file, file.resolveSibling(anyName()));
            case 5 -> raze.watchDisk();
            case 6 -> editors.add(Driver.open(home, anyName()));
            case 7 -> raze.run(random.nextInt(3) == 0 ? "new" : "open " + anyName());
            case 8 -> raze.run("recover");
            case 9 -> {
                editors.remove(raze);
                raze.close();
            }
            case 10 -> killAll();
            default -> {
                raze.press(random.nextBoolean() ? "ctrl-home" : "ctrl-end").paste(word);
                // An offer may have come in the meantime, and taken the keys.
                if (raze.text().contains(word)) {
                    unsaved.add(word);
                }
            }
        }
        if (editors.contains(raze)) {
            answerQuestions(raze);
        }
        forgetSavedWords();
    }

    private void answerQuestions(Driver raze) {
        while (raze.awaitIdle().editor.overlays.top() != null) {
            raze.press(List.of("y", "n", "esc").get(random.nextInt(3)));
        }
    }

    private void forgetSavedWords() {
        String onDisk = String.join("", contents(Driver.work(home)).values());
        unsaved.removeIf(onDisk::contains);
    }

    /** Puts the journals back as they were before the editors had any chance to end in order. */
    private void killAll() {
        Path folder = home.resolve("state/recovery");
        if (!editors.isEmpty()) {
            Map<Path, String> journals = new HashMap<>();
            // Waiting for the journals stands for the second that they are given.
            editors.get(0).until(() -> {
                journals.clear();
                journals.putAll(contents(folder));
                return journals.equals(contents(folder)) && lostWords(journals).isEmpty();
            });
            hangUpAll();
            fill(folder, journals);
        }
        assertThat(lostWords(contents(folder))).isEmpty();
    }

    /** It reads copies, since the journals of a live editor are not offered. */
    private List<String> lostWords(Map<Path, String> journals) {
        fill(home.resolve("copy/recovery"), journals);
        StringBuilder waiting = new StringBuilder();
        new JournalFolder(new StateFolder(home.resolve("copy"), notice -> {}))
                .all(Progress.NONE)
                .forEach(recovery -> waiting.append(recovery.text()));
        return unsaved.stream().filter(word -> waiting.indexOf(word) < 0).toList();
    }

    private static void fill(Path folder, Map<Path, String> files) {
        try {
            Files.createDirectories(folder);
            for (Path old : contents(folder).keySet()) {
                Files.delete(old);
            }
            for (Map.Entry<Path, String> file : files.entrySet()) {
                Files.writeString(
                        folder.resolve(file.getKey().getFileName()), file.getValue(), StandardCharsets.ISO_8859_1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String anyName() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private static void rename(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.notExists(to)) {
            Files.move(from, to);
        }
    }

    private static Map<Path, String> contents(Path folder) {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
            return contents;
        } catch (NoSuchFileException replaced) {
            return Files.exists(folder) ? contents(folder) : Map.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
