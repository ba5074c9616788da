package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.config.EditorConfig;

/** The edits that an .editorconfig asks for at each save. */
final class SaveCleanup {
    private SaveCleanup() {}

    static Document apply(State state, EditorConfig project, Progress progress) {
        Document document = state.document();
        Ending ending = state.conventions().ending();
        if (project.trimTrailingWhitespace()) {
            Query blanks = Query.regex("(?<![ \\t])[ \\t]++$", false);
            document = document.apply(Search.of(blanks, document.text(), progress)
                    .replaceAll(Selections.START, Replacement.verbatim(blanks, ""), ending));
        }
        Text end = document.text().at(document.text().length());
        if (project.insertFinalNewline() && end.offset() > end.lineStart()) {
            Change ended = Change.on(end)
                    .replace(end.length(), end.length(), Text.of(ending.string()))
                    .build();
            document = document.apply(ended, document.selections());
        }
        return document.asOneStepSince(state.document());
    }
}
