package dev.raze.editor.highlight;

import dev.raze.editor.base.Progress;
import dev.raze.editor.command.Brackets;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.ShownPane;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.Role;
import java.util.List;

/** Marks the bracket beside the cursor and its partner. */
record BracketMarks(Brackets.Pair pair) implements Decorations {
    static Decorations of(ShownPane shown) {
        if (!shown.showsBuffer()
                || !shown.focused()
                || shown.content().selections().hasText()) {
            return NONE;
        }
        Text text = shown.content().text();
        Brackets.Pair pair =
                Brackets.beside(shown.buffer().conventions.syntax().of(text, Progress.NONE), text.offset());
        return pair == null ? NONE : new BracketMarks(pair);
    }

    @Override
    public List<Mark> marks(long from, long to) {
        return List.of(
                new Mark(pair.bracket(), pair.bracket() + 1, Role.BRACKET),
                new Mark(pair.partner(), pair.partner() + 1, Role.BRACKET));
    }
}
