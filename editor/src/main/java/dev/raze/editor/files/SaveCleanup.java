package dev.raze.editor.files;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.State;
import dev.raze.editor.config.EditorConfig;
import dev.raze.editor.search.Query;
import dev.raze.editor.search.Replacement;
import dev.raze.editor.search.Search;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;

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
