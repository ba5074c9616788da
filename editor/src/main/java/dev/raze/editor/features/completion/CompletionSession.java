package dev.raze.editor.features.completion;

import dev.raze.editor.display.view.Popup;
import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Token;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Completions;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The completion of one word, from when the popup is asked for until it closes. */
final class CompletionSession {
    /** An item must stay chosen for this long before its documentation is asked for. */
    private static final int PAUSE_MILLIS = 120;

    private final Editor editor;
    private final List<CompletionSource> sources;
    private final Pane pane;
    private final Buffer buffer;
    private final String trigger;

    /** What the word may hold besides letters, digits and underscores. */
    private final String extra;

    private long start;
    private final List<CompletionList> lists;
    private final List<CompletableFuture<CompletionList>> requests = new ArrayList<>();

    /** What had been typed when every source was last asked. The answers say nothing of shorter words. */
    private String asked;

    private String typed;
    private Candidates candidates = new Candidates(List.of(), "");
    private final LatestJob documenting;
    private @Nullable CompletionItem documented;
    private TextBox documentation = TextBox.EMPTY;
    private boolean drawn;
    private boolean closed;
    private boolean choiceWasMoved;

    /** The trigger is the character that opened the popup, or nothing if the user asked for it. */
    CompletionSession(Editor editor, List<CompletionSource> sources, String trigger) {
        this.editor = editor;
        this.sources = sources;
        this.trigger = trigger;
        documenting = editor.jobs.latest("Asking for documentation");
        pane = editor.pane();
        buffer = pane.buffer();
        extra = WordSource.extraAtCursor(editor, buffer);
        typed = Words.before(buffer.text(), cursor(), extra);
        asked = typed;
        start = cursor() - Utf8.encode(typed).length;
        lists = new ArrayList<>(Collections.nCopies(sources.size(), CompletionList.EMPTY));
        for (int i = 0; i < sources.size(); i++) {
            requests.add(CompletableFuture.completedFuture(CompletionList.EMPTY));
            ask(i);
        }
    }

    String typed() {
        return typed;
    }

    int size() {
        return candidates.list.items().size();
    }

    boolean isWaiting() {
        return requests.stream().anyMatch(request -> !request.isDone());
    }

    /** Whether the user is still where this began, with the cursor where {@link #follow} last saw it. */
    boolean isCurrent() {
        return isFocused() && cursor() == start + Utf8.encode(typed).length;
    }

    /** Edits at other cursors, and from elsewhere, move the word. */
    void map(BufferChange change) {
        start = change.buffer() == buffer ? change.delta().mapBefore(start) : start;
    }

    /** Narrows or widens the list after a key, and says whether the cursor is still in the word. */
    boolean follow() {
        String word = isFocused() ? Words.before(buffer.text(), cursor(), extra) : null;
        if (word == null || cursor() - Utf8.encode(word).length != start || (word.isEmpty() && !asked.isEmpty())) {
            return false;
        }
        if (!word.equals(typed)) {
            candidates = word.startsWith(typed)
                    ? candidates.narrowedTo(word)
                    : new Candidates(CompletionList.merge(lists).items(), word);
            typed = word;
            choiceWasMoved = false;
            boolean widened = !word.startsWith(asked);
            asked = widened ? word : asked;
            for (int i = 0; i < sources.size(); i++) {
                if (widened || (lists.get(i).partial() && requests.get(i).isDone())) {
                    ask(i);
                }
            }
        }
        return true;
    }

    /** A popup that opened by itself takes no key before the user can have seen it. */
    boolean takesKeys() {
        return size() > 0 && (drawn || trigger.isEmpty());
    }

    /** Whether Enter means the chosen item. If the user did not ask for that, it must plainly finish an unfinished word. */
    boolean takesEnter() {
        if (choiceWasMoved || trigger.isEmpty()) {
            return true;
        }
        CompletionItem chosen = candidates.list.chosen();
        // Any letter opens the popup, and one by itself is more likely a short name than the start of a long one.
        boolean saysEnough = !typed.isEmpty() && !typed.equals(trigger);
        return saysEnough && chosen != null && chosen.word().startsWith(typed) && !isWhole();
    }

    private boolean isWhole() {
        return lists.stream()
                        .flatMap(list -> list.items().stream())
                        .anyMatch(item -> item.word().equals(typed))
                || editor.executor.stateOf(buffer).syntax(Progress.NONE).tokenAt(start) == Token.KEYWORD
                || Completions.isKnown(typed, extra, buffer.text());
    }

    void move(int rows) {
        candidates.move(rows);
        choiceWasMoved = true;
    }

    void chooseRow(int row) {
        candidates.list.chooseShown(row);
    }

    void accept() {
        CompletionItem item = candidates.list.chosen();
        if (item != null) {
            item.accept().accept(Selection.of(start, cursor()));
        }
    }

    void markDrawn() {
        drawn = size() > 0;
    }

    /** Asks for the documentation of the chosen item. An item that a new list has again keeps what is shown meanwhile. */
    void document() {
        CompletionItem chosen = candidates.list.chosen();
        if (Objects.equals(chosen, documented)) {
            return;
        }
        if (chosen == null
                || documented == null
                || !chosen.label().equals(documented.label())
                || !chosen.detail().equals(documented.detail())) {
            documentation = TextBox.EMPTY;
        }
        documented = chosen;
        documenting.cancel();
        Supplier<CompletableFuture<TextBox>> source = chosen == null ? null : chosen.documentation();
        if (source != null) {
            documenting.debounce(PAUSE_MILLIS, () -> {
                CompletableFuture<TextBox> reply = source.get();
                documenting.receive(
                        reply, () -> documentation = reply.isCompletedExceptionally() ? TextBox.EMPTY : reply.join());
            });
        }
    }

    @Nullable
    Popup popup() {
        return size() == 0 ? null : new Popup(start, candidates.rows(), false, documentation);
    }

    void close() {
        closed = true;
        documenting.cancel();
        requests.forEach(request -> request.cancel(false));
    }

    private void ask(int index) {
        requests.get(index).cancel(false);
        CompletableFuture<CompletionList> request = sources.get(index).complete(buffer, trigger);
        requests.set(index, request);
        if (request.isDone()) {
            take(index, request);
        } else {
            String word = typed;
            var unused = request.whenComplete((list, failure) -> editor.events.post(() -> {
                boolean outdated = take(index, request) && lists.get(index).partial() && !word.equals(typed);
                if (outdated && isCurrent()) {
                    ask(index);
                }
            }));
        }
    }

    /** Says whether the answer was still wanted. */
    private boolean take(int index, CompletableFuture<CompletionList> request) {
        boolean wanted = !closed && requests.get(index) == request && !request.isCompletedExceptionally();
        if (wanted) {
            lists.set(index, request.join());
            narrow();
        }
        return wanted;
    }

    private void narrow() {
        CompletionItem kept = choiceWasMoved ? candidates.list.chosen() : null;
        candidates = new Candidates(CompletionList.merge(lists).items(), typed);
        candidates.list.choose(candidates.list.items().indexOf(kept));
    }

    private boolean isFocused() {
        return editor.pane() == pane
                && pane.buffer() == buffer
                && editor.overlays.top() == null
                && !pane.selections().hasText();
    }

    private long cursor() {
        return pane.selections().primary().head();
    }
}
