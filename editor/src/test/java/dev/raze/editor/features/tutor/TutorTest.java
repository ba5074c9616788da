package dev.raze.editor.features.tutor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the tutorial's steps from the tutorial itself, so that it cannot name a key that does something else. */
class TutorTest {
    private static final Pattern STEP = Pattern.compile("\\n\\d\\. .*(\\n {3}.*)*");
    private static final Pattern ACTION = Pattern.compile(
            "`(?<typed>[^`]+)`"
                    + "|(?<key>(Ctrl|Alt|Shift)-(\\w+|/)|\\b(F\\d|Enter|End|Esc|Right|Space)\\b)( (?<times>twice|three times))?");
    private static final Map<String, Integer> TIMES = Map.of("twice", 2, "three times", 3);
    private static final String PRACTICE = "| ";
    private static final String RESULT = "Result: ";

    @TempDir
    Path home;

    @Test
    void everyLessonEndsAsItSays() throws IOException {
        Path folder = Files.move(PracticeFolder.createIn(home).path(), home.resolve("work"));
        try (Driver raze = new Driver(home, null, PracticeFolder.LAUNCH).resize(80, 24)) {
            List<String> lessons = List.of(raze.text().split("\n## ", 0));
            assertThat(lessons).hasSize(12);

            for (String lesson : lessons.subList(1, 7)) {
                practise(raze, lesson);
            }
            assertThat(folder.resolve("tutorial.md")).content().contains(PRACTICE + "Hello, world");

            play(raze, lessons.get(7));
            assertThat(folder.resolve("legacy.conf")).content().contains("retries=1");
            assertThat(folder.resolve("orders.conf")).content().contains("attempts = 3");
            assertThat(folder.resolve("payments.conf")).content().contains("attempts = 5");

            play(raze, lessons.get(8));
            assertThat(folder.resolve("orders.conf")).content().contains("retries=3");

            play(raze, lessons.get(9));
            assertThat(folder.resolve("legacy.conf")).content().contains("patience = 30");
            assertThat(folder.resolve("payments.conf")).content().contains("patience = 30");

            assertThat(play(raze, lessons.get(10)).get(1))
                    .contains("out of stock")
                    .doesNotContain("INFO");
            assertThat(raze.text()).startsWith("# raze in five minutes");

            play(raze, lessons.get(11));
            assertThat(raze.hasQuit()).isTrue();
        }
    }

    @Test
    void theFolderGoesAfterwards() {
        PracticeFolder.createIn(home).close();
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void aFileThatTheUserMadeThereStays() throws IOException {
        Path own;
        try (PracticeFolder folder = PracticeFolder.createIn(home)) {
            own = Files.writeString(folder.path().resolve("notes.txt"), "mine");
        }
        assertThat(own).hasContent("mine");
    }

    private static void practise(Driver raze, String lesson) {
        int line = raze.text().lines().toList().indexOf(lineStarting(PRACTICE, lesson));
        play(raze.run("goto " + (line + 1)), lesson);
        assertThat(raze.text().lines().toList().get(line))
                .isEqualTo(PRACTICE + lineStarting(RESULT, lesson).substring(RESULT.length()));
    }

    private static String lineStarting(String start, String lesson) {
        return lesson.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
    }

    /** Gives the screen after each step. */
    private static List<String> play(Driver raze, String lesson) {
        return STEP.matcher(lesson)
                .results()
                .map(step -> take(raze, step.group()))
                .toList();
    }

    private static String take(Driver raze, String step) {
        for (Matcher action = ACTION.matcher(step); action.find(); ) {
            if (action.group("typed") != null) {
                raze.type(action.group("typed"));
            } else {
                int times = action.group("times") == null ? 1 : TIMES.get(action.group("times"));
                raze.press((action.group("key").toLowerCase(Locale.ROOT) + " ").repeat(times));
            }
        }
        return raze.screen();
    }
}
