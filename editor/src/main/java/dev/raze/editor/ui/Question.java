package dev.raze.editor.ui;

import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Overlay;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import dev.raze.editor.view.Role;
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
    public List<Footer> footers(Rect screen) {
        List<Footer.Hint> hints = new ArrayList<>();
        answers.forEach((key, answer) -> hints.add(new Footer.Hint(key, answer.meaning)));
        hints.add(new Footer.Hint("Esc", "cancel"));
        List<Footer> footers = new ArrayList<>(new Footer.Message(text, Role.PROMPT).wrapped(screen.width()));
        footers.add(new Footer.Hints(hints));
        return footers;
    }
}
