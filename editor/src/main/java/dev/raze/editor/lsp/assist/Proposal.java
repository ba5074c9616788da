package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.Snapshot;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemDefaults;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.InsertReplaceRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/**
 * A server's completion, with the defaults of its list filled in.
 *
 * @param range what it replaces in the snapshot's text
 * @param word what the typed word is matched against
 */
record Proposal(
        CompletionItem item, Snapshot snapshot, Selection range, String newText, boolean isSnippet, String word) {
    /** The typed range is the word before the cursor, which an item replaces unless it names another range. */
    static Proposal of(
            CompletionItem item,
            CompletionItemDefaults defaults,
            Snapshot snapshot,
            Positions positions,
            Selection typed) {
        Range range = null;
        String newText = item.getInsertText();
        if (item.getTextEdit() != null) {
            range = item.getTextEdit().map(TextEdit::getRange, InsertReplaceEdit::getInsert);
            newText = item.getTextEdit().map(TextEdit::getNewText, InsertReplaceEdit::getNewText);
        } else if (defaults.getEditRange() != null) {
            range = defaults.getEditRange().map(whole -> whole, InsertReplaceRange::getInsert);
            newText = item.getTextEditText();
        }
        if (item.getData() == null) {
            item.setData(defaults.getData());
        }
        InsertTextFormat format =
                item.getInsertTextFormat() != null ? item.getInsertTextFormat() : defaults.getInsertTextFormat();
        String label = item.getLabel().strip();
        String filter = Objects.requireNonNullElse(item.getFilterText(), label);
        Selection replaced = range == null ? typed : positions.selection(range);
        return new Proposal(
                item,
                snapshot,
                replaced,
                Objects.requireNonNullElse(newText, label),
                format == InsertTextFormat.Snippet,
                fromWordStart(filter, snapshot.text, replaced.from(), typed.from()));
    }

    String label() {
        CompletionItemLabelDetails details = item.getLabelDetails();
        String signature = details == null ? "" : Objects.requireNonNullElse(details.getDetail(), "");
        return Markup.brief(item.getLabel() + signature, 48);
    }

    /** Where it comes from, else its type, else its kind. */
    String detail() {
        CompletionItemLabelDetails details = item.getLabelDetails();
        return Stream.of(details == null ? null : details.getDescription(), item.getDetail())
                .filter(words -> words != null && !words.isBlank())
                .map(Markup::brief)
                .findFirst()
                .orElse(item.getKind() == null ? "" : Markup.words(item.getKind()));
    }

    String sortKey() {
        return (Boolean.TRUE.equals(item.getPreselect()) ? "0" : "1")
                + Objects.requireNonNullElse(item.getSortText(), item.getLabel());
    }

    /** A server's filter text starts where its range does, as at the dot of {@code .size}; the popup's starts at the word. */
    private static String fromWordStart(String filter, Text text, long rangeStart, long wordStart) {
        if (rangeStart >= wordStart) {
            return rangeStart == wordStart ? filter : text.string(wordStart, rangeStart) + filter;
        }
        String before = text.string(rangeStart, wordStart);
        return filter.startsWith(before) ? filter.substring(before.length()) : filter;
    }
}
