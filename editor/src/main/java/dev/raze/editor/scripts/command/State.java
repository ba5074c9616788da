package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a command can see and change.
 *
 * @param clipboard one text for each selection that was copied
 * @param printed what the script has printed so far; part of the state, so that a rollback takes it back
 * @param values what {@code $name} stands for
 * @param encoding what the text is to be saved in, if a command has said
 * @param round the innermost one that is under way
 * @param wholeScope what stands for the whole text while the editor hides some of its lines
 */
public record State(
        Document document,
        Conventions conventions,
        List<Text> clipboard,
        Text printed,
        Map<String, String> values,
        @Nullable Encoding encoding,
        @Nullable Round round,
        @Nullable Function<Document, Selections> wholeScope,
        ScriptTarget target) {
    /** The name of the value that holds the file's name. */
    public static final String FILE = "file";

    public State(Document document, Conventions conventions, List<Text> clipboard, Text printed) {
        this(document, conventions, clipboard, printed, Map.of(), null, null, null, ScriptTarget.UNNAMED);
    }

    /** The state in which a script starts, with an ending for new lines. */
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

    /** The selections, or with nothing selected the place of the round that the cursor is still in. */
    public Selections scope() {
        Selections place = round == null || selections().isScope() ? null : round.scopeIn(document);
        if (place == null && wholeScope != null && !selections().isScope()) {
            return wholeScope.apply(document);
        }
        return place == null ? selections() : place;
    }

    public State with(Document changed) {
        return new State(changed, conventions, clipboard, printed, values, encoding, round, wholeScope, target);
    }

    public State with(Conventions changed) {
        return new State(document, changed, clipboard, printed, values, encoding, round, wholeScope, target);
    }

    public State with(ScriptTarget changed) {
        return new State(document, conventions, clipboard, printed, values, encoding, round, wholeScope, changed);
    }

    /** The line and column of an offset in the file. */
    public Position positionOf(long offset) {
        Position inText = Position.of(text(), offset, conventions.tabWidth());
        return new Position(target.linesBefore() + inText.line(), inText.column());
    }

    public State withClipboard(List<Text> copied) {
        return new State(document, conventions, copied, printed, values, encoding, round, wholeScope, target);
    }

    public State print(Text more) {
        return new State(
                document, conventions, clipboard, printed.concat(more), values, encoding, round, wholeScope, target);
    }

    /** With these values too, in place of any of the same names. */
    public State withValues(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(values);
        all.putAll(more);
        return new State(
                document, conventions, clipboard, printed, Map.copyOf(all), encoding, round, wholeScope, target);
    }

    public State withEncoding(Encoding chosen) {
        return new State(document, conventions, clipboard, printed, values, chosen, round, wholeScope, target);
    }

    public State inRound(@Nullable Round other) {
        return new State(document, conventions, clipboard, printed, values, encoding, other, wholeScope, target);
    }

    public State withWholeScope(@Nullable Function<Document, Selections> shown) {
        return new State(document, conventions, clipboard, printed, values, encoding, round, shown, target);
    }

    public State select(Selections selections) {
        return with(document.select(selections));
    }

    /** The selections keep to their text, and stay the scope. */
    public State apply(Change change) {
        Selections before = selections();
        if (change.delta().isEmpty()) {
            return apply(change, before);
        }
        boolean fillsPlaces = before.kind() != Selections.Kind.CURSORS;
        Selections after =
                before.each(one -> fillsPlaces && one.isEmpty() ? one.around(change.delta()) : one.map(change.delta()));
        return apply(change, after.keepingScopeOf(before));
    }

    public State apply(Change change, Selections after) {
        return with(document.apply(change, after));
    }
}
