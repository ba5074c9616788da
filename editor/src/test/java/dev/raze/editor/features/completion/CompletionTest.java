package dev.raze.editor.features.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
    private static final String WORDS = "al_one al_two al_twin\n";

    @TempDir
    Path home;

    private final List<CompletableFuture<CompletionList>> requests = new ArrayList<>();

    @Test
    void typingGoesIntoTheTextAndNarrowsTheList() {
        try (Driver raze = Driver.editing(home, WORDS + "x al|")) {
            assertThat(raze.press("ctrl-space").screen())
                    .contains("x al\n     ┌─────────┐\n     │ al_twin │\n     │ al_two  │\n     │ al_one  │\n");
            assertThat(raze.type("_t").screen()).contains("│ al_twin │\n     │ al_two  │\n     └");
            assertThat(raze.press("backspace").screen()).contains("│ al_one  │");
            assertThat(raze.press("up enter").marked()).isEqualTo(WORDS + "x al_one|");
            assertThat(raze.press("ctrl-z").marked()).isEqualTo(WORDS + "x al_|");
        }
    }

    @Test
    void everyOtherKeyDoesWhatItAlwaysDoes() {
        try (Driver raze = Driver.editing(home, WORDS + "al|")) {
            assertThat(raze.press("ctrl-space space enter").marked()).isEqualTo(WORDS + "al \n|");
            assertThat(raze.press("a ctrl-space q enter").marked()).endsWith("\naq\n|");
            assertThat(raze.press("a ctrl-space esc enter").marked()).endsWith("\na\n|");
            assertThat(raze.press("a l ctrl-space left right enter").marked()).endsWith("\nal\n|");
        }
    }

    @Test
    void aWordIsFinishedAtEveryCursorAndInARecording() {
        try (Driver raze = Driver.editing(home, WORDS + "al|\nal|")) {
            assertThat(raze.press("f7 ctrl-space o n tab f7").marked()).isEqualTo(WORDS + "al_one|\nal_one|");
            assertThat(raze.type(" al").press("f8").text()).endsWith("\nal_one al_one");
        }
    }

    @Test
    void aClickAcceptsARow() {
        try (Driver raze = Driver.editing(home, WORDS + "al|")) {
            assertThat(raze.press("ctrl-space").click(6, 4).marked()).isEqualTo(WORDS + "al_two|");
        }
    }

    @Test
    void aPartialListIsAskedForAgainOnceTheWordHasGrown() {
        try (Driver raze = withSource("|")) {
            raze.type(".s");
            requests.get(0).complete(new CompletionList(List.of(), true));
            raze.until(() -> requests.size() == 2);
            answer(raze);
        }
    }

    @Test
    void theListGoesAboveACursorAtTheBottom() {
        try (Driver raze = Driver.editing(home, WORDS + "\n".repeat(8) + "al|")) {
            assertThat(raze.press("ctrl-space").screen()).contains("│ al_one  │\n   └─────────┘\n  10 al\n");
        }
    }

    @Test
    void aSourceMayOpenThePopupAndAnswerLater() {
        try (Driver raze = withSource("|")) {
            raze.type("a.s");
            answer(raze);
            assertThat(raze.screen()).contains("size()  int").doesNotContain("clear");
            assertThat(raze.press("tab").text()).isEqualTo("a.s<2-3>");
        }
    }

    @Test
    void aPopupThatWasNotAskedForLeavesEnterAloneUntilItHasSomethingToAdd() {
        try (Driver raze = withSource("|")) {
            answer(raze.type("a."));
            answer(raze.press("enter").type(".size"));
            raze.press("enter").type(".s");
            requests.get(2).complete(members(raze));
            assertThat(raze.hurry(Key.parse("enter")).text()).isEqualTo("a.\n.size\n.s\n");
        }
    }

    @Test
    void aRequestIsCancelledWhenItsWordIsLeft() {
        try (Driver raze = withSource("|")) {
            raze.type(". ");
            assertThat(requests.get(0)).isCancelled();
        }
    }

    private Driver withSource(String marked) {
        Driver raze = Driver.editing(home, marked);
        raze.completion().addSource(new CompletionSource() {
            @Override
            public boolean opensAfter(Buffer buffer, String typed) {
                return typed.equals(".");
            }

            @Override
            public CompletableFuture<CompletionList> complete(Buffer buffer, String typed) {
                requests.add(new CompletableFuture<>());
                return requests.get(requests.size() - 1);
            }
        });
        return raze;
    }

    private void answer(Driver raze) {
        requests.get(requests.size() - 1).complete(members(raze));
        raze.await("size()");
    }

    private static CompletionList members(Driver raze) {
        return new CompletionList(
                List.of(
                        new CompletionItem("clear()", "void", "clear", typed -> {}),
                        new CompletionItem(
                                "size()",
                                "int",
                                "size",
                                typed -> raze.editor.executor.run(
                                        "insert", "<" + typed.from() + "-" + typed.to() + ">"))),
                false);
    }
}
