package dev.raze.editor.command;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.syntax.Syntax;
import dev.raze.editor.syntax.SyntaxIndex;
import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;
import java.util.List;

/**
 * Everything that a command can see and change.
 *
 * @param clipboard one text for each selection that was copied
 * @param printed what the script has printed so far; part of the state, so that a rollback takes it back
 */
public record State(Document document, Conventions conventions, List<Text> clipboard, Text printed) {
    /** How a script finds a text whose new lines take this ending. */
    public static State of(Text text, Ending ending) {
        return new State(Document.of(text), Conventions.standard(ending), List.of(), Text.EMPTY);
    }

    /** The same for a text in a language. */
    public static State of(Text text, Ending ending, Language language) {
        return of(text, ending).with(Conventions.standard(ending).with(SyntaxIndex.forScript(language)));
    }

    /** What is code, string or comment in the text. Only in the editor may that be unknown. */
    public Syntax syntax(Progress progress) {
        return conventions.syntax().of(text(), progress);
    }

    public Text text() {
        return document.text();
    }

    public Selections selections() {
        return document.selections();
    }

    public State with(Document changed) {
        return new State(changed, conventions, clipboard, printed);
    }

    public State with(Conventions changed) {
        return new State(document, changed, clipboard, printed);
    }

    public State withClipboard(List<Text> copied) {
        return new State(document, conventions, copied, printed);
    }

    public State print(Text more) {
        return new State(document, conventions, clipboard, printed.concat(more));
    }

    public State select(Selections selections) {
        return with(document.select(selections));
    }

    public State apply(Change change) {
        return with(document.apply(change));
    }

    public State apply(Change change, Selections after) {
        return with(document.apply(change, after));
    }
}
