package dev.raze.editor.features.highlight;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Brackets;
import dev.raze.editor.workbench.ui.ShownPane;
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
                Brackets.beside(shown.buffer().conventions().syntax().of(text, Progress.NONE), text.offset());
        return pair == null ? NONE : new BracketMarks(pair);
    }

    @Override
    public List<Mark> marks(long from, long to) {
        return List.of(
                new Mark(pair.bracket(), pair.bracket() + 1, Role.BRACKET),
                new Mark(pair.partner(), pair.partner() + 1, Role.BRACKET));
    }
}
