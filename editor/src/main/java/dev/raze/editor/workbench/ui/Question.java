package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A question that one key answers. Esc leaves it unanswered. */
public final class Question implements Overlay {
    private record Answer(String meaning, Runnable action) {}

    private final Editor editor;
    private final String text;
    private final Map<String, Answer> answers = new LinkedHashMap<>();

    public Question(Editor editor, String text) {
        this.editor = editor;
        this.text = text;
    }

    public static Question confirm(Editor editor, String text, Runnable yes) {
        return new Question(editor, text).answer("y", "yes", yes).answer("n", "no", () -> {});
    }

    public Question answer(String key, String meaning, Runnable action) {
        answers.put(key, new Answer(meaning, action));
        return this;
    }

    @Override
    public boolean press(Key key) {
        Answer answer = answers.get(key.name().toLowerCase(Locale.ROOT));
        if (answer != null) {
            editor.overlays.close();
            answer.action.run();
        }
        return answer != null;
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow.Hint> hints = new ArrayList<>();
        answers.forEach((key, answer) -> hints.add(new StyledRow.Hint(key, answer.meaning)));
        hints.add(new StyledRow.Hint("Esc", "cancel"));
        List<StyledRow> footers = new ArrayList<>(new StyledRow.Message(text, Role.PROMPT).wrapped(screen.width()));
        footers.add(new StyledRow.Hints(hints));
        return footers;
    }
}
