package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** A server's question, with its answers to pick from. Esc leaves it unanswered. */
final class ServerQuestion extends Picker {
    /** It waits until the text and the cursor have been still for this long, so that no typed key answers it. */
    private static final int PAUSE_MILLIS = 1000;

    private static final int LONGEST = 400;

    private final String text;
    private final CompletableFuture<Integer> answer;

    private ServerQuestion(Editor editor, String text, List<String> answers, CompletableFuture<Integer> answer) {
        super(
                editor,
                "Answer:",
                IntStream.range(0, answers.size())
                        .mapToObj(index ->
                                new Item(Markup.brief(answers.get(index)), "", "", () -> answer.complete(index)))
                        .toList());
        this.text = Markup.brief(text, LONGEST);
        this.answer = answer;
    }

    /** Completes the answer with the index of the one that is picked, or -1. */
    static void ask(Editor editor, String text, List<String> answers, CompletableFuture<Integer> answer) {
        Document seen = editor.buffer().document();
        editor.timers.after(
                PAUSE_MILLIS,
                () -> editor.offer(() -> {
                    if (editor.buffer().document() == seen) {
                        editor.overlays.open(new ServerQuestion(editor, text, answers, answer));
                    } else {
                        ask(editor, text, answers, answer);
                    }
                }));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow> footers = new ArrayList<>(new StyledRow.Message(text, Role.PROMPT).wrapped(screen.width()));
        footers.addAll(super.footers(screen));
        return footers;
    }

    /** A list closes before its item runs, so that gets its turn first. */
    @Override
    public void closed() {
        super.closed();
        editor.events.post(() -> answer.complete(-1));
    }
}
