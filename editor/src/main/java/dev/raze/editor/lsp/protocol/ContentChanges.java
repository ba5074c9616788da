package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentSyncKind;

/** Turns an edit into the protocol's content changes. */
final class ContentChanges {
    /** Most servers copy their whole text for each part, so more parts than this go as one. */
    private static final int MOST_PARTS = 100;

    private ContentChanges() {}

    /** The last part comes first, so that every range is one of the old text. */
    static List<TextDocumentContentChangeEvent> of(Change change, Dialect dialect) {
        if (dialect.syncKind == TextDocumentSyncKind.Full) {
            return List.of(new TextDocumentContentChangeEvent(dialect.string(change.after())));
        }
        Delta delta = widened(change);
        Positions positions = dialect.positions(change.before());
        List<TextDocumentContentChangeEvent> events = new ArrayList<>();
        for (int part = delta.size() - 1; part >= 0; part--) {
            events.add(new TextDocumentContentChangeEvent(
                    positions.range(delta.from(part), delta.to(part)),
                    dialect.string(change.after(), delta.newFrom(part), delta.newTo(part))));
        }
        return events;
    }

    /**
     * The delta with no edge inside a character or a CRLF of either text, where no position could name it. Deleting
     * what stood between a CR and an LF, or between two invalid bytes, can make one of those.
     */
    private static Delta widened(Change change) {
        Delta delta = change.delta();
        boolean joinsAll = delta.size() > MOST_PARTS;
        Delta.Builder wide = new Delta.Builder();
        for (int part = 0; part < delta.size(); part++) {
            long from = delta.from(part);
            long newFrom = delta.newFrom(part);
            while (!isBoundary(change, from, newFrom)) {
                from--;
                newFrom--;
            }
            long to = delta.to(part);
            long newTo = delta.newTo(part);
            while (true) {
                if (part + 1 < delta.size() && (joinsAll || to == delta.from(part + 1))) {
                    part++;
                    to = delta.to(part);
                    newTo = delta.newTo(part);
                } else if (isBoundary(change, to, newTo)) {
                    break;
                } else {
                    to++;
                    newTo++;
                }
            }
            wide.add(from, to, newTo - newFrom);
        }
        return wide.build();
    }

    private static boolean isBoundary(Change change, long offset, long newOffset) {
        return isBoundary(change.before(), offset) && isBoundary(change.after(), newOffset);
    }

    private static boolean isBoundary(Text text, long offset) {
        if (offset == 0 || offset == text.length()) {
            return true;
        }
        byte[] upTo = text.bytes(Math.max(0, offset - 3), offset + 1);
        int last = upTo.length - 1;
        if (Utf8.continues(upTo[last])) {
            return IntStream.range(0, last).noneMatch(i -> (upTo[i] & 0xC0) == 0xC0);
        }
        return upTo[last] != '\n' || upTo[last - 1] != '\r';
    }
}
