package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** Turns a server's edits into a change, and maps that over what the user has typed since. */
public final class TextEdits {
    private record Part(long from, long to, String inserted) {}

    private TextEdits() {}

    /**
     * The change, cut down to what differs, since some servers replace the whole text to rename one word.
     *
     * @throws Failure if the edits are malformed, overlap, or would lose invalid bytes
     */
    public static Change toChange(ServerSession session, Text text, @Nullable List<? extends TextEdit> edits) {
        Positions positions = session.positions(text);
        List<Part> parts = new ArrayList<>();
        for (TextEdit edit : edits == null ? List.<TextEdit>of() : edits) {
            if (!isWellFormed(edit)) {
                throw unreadable(session.name);
            }
            Selection range = positions.selection(edit.getRange());
            parts.add(new Part(range.from(), range.to(), edit.getNewText()));
        }
        // The sort is stable, so insertions at one place keep their order.
        parts.sort(Comparator.comparingLong(Part::from).thenComparingLong(Part::to));
        Change.Builder change = Change.on(text);
        Part last = new Part(0, 0, "");
        for (Part part : parts) {
            if (part.from >= last.to) {
                String inserted = withInvalidBytes(withEndings(part.inserted, text.at(part.from)), text, part);
                change.replace(part.from, part.to, Text.of(inserted));
            } else if (!part.equals(last)) {
                throw new Failure(session.name + " sent edits that overlap");
            }
            last = part;
        }
        return TextDiff.narrow(change.build(), Progress.NONE);
    }

    /** Like {@link #toChange}, for several lists of edits, each of the text that the one before has left. */
    public static Change inTurn(ServerSession session, Text text, List<List<TextEdit>> rounds) {
        Change all = new Change(text, text, Delta.NONE);
        for (List<TextEdit> edits : rounds) {
            Change next = toChange(session, all.after(), edits);
            all = new Change(text, next.after(), all.delta().then(next.delta()));
        }
        return all;
    }

    /** The same change on a later text, or null if the edits between the two have touched what it replaces. */
    public static @Nullable Change forward(Change change, @Nullable Delta since, Text now) {
        if (since == null) {
            return null;
        }
        Delta delta = change.delta();
        Change.Builder moved = Change.on(now);
        for (int part = 0; part < delta.size(); part++) {
            long from = delta.from(part);
            long to = delta.to(part);
            int next = BinarySearch.first(since.size(), edit -> since.to(edit) > from);
            if (next < since.size() && since.from(next) < to) {
                return null;
            }
            long newTo = since.mapBefore(to);
            moved.replace(
                    from == to ? newTo : since.mapAfter(from),
                    newTo,
                    change.after().slice(delta.newFrom(part), delta.newTo(part)));
        }
        return moved.build();
    }

    public static Failure outdated(ServerSession session) {
        return new Failure("the text has changed since " + session.name + " worked out the edit; try again");
    }

    public static Failure unreadable(String server) {
        return new Failure(server + " sent an edit that cannot be read");
    }

    private static boolean isWellFormed(@Nullable TextEdit edit) {
        return edit != null
                && edit.getNewText() != null
                && Positions.isWhole(edit.getRange())
                && Stream.of(edit.getRange().getStart(), edit.getRange().getEnd())
                        .allMatch(end -> end.getLine() >= 0 && end.getCharacter() >= 0);
    }

    /** Many servers write LF whatever the text has. If one writes a CR, its line endings are kept. */
    private static String withEndings(String inserted, Text at) {
        Ending ending = at.line().ending() == Ending.NONE && at.lineNumber() > 0
                ? at.atLine(at.lineNumber() - 1).line().ending()
                : at.line().ending();
        return ending == Ending.NONE || inserted.indexOf('\r') >= 0 ? inserted : ending.applyTo(inserted);
    }

    /** The server has U+FFFD for each invalid byte. Where it gives those back, the bytes take their places again. */
    private static String withInvalidBytes(String inserted, Text text, Part part) {
        if (inserted.indexOf(Dialect.REPLACEMENT) < 0) {
            return inserted;
        }
        int[] originals = text.string(part.from, part.to)
                .codePoints()
                .filter(one -> one == Dialect.REPLACEMENT || Utf8.isStray(one))
                .toArray();
        if (Arrays.stream(originals).noneMatch(Utf8::isStray)) {
            return inserted;
        }
        if (inserted.chars().filter(one -> one == Dialect.REPLACEMENT).count() != originals.length) {
            throw new Failure("the server's edit would change bytes that are not valid text");
        }
        char[] restored = inserted.toCharArray();
        for (int i = 0, next = 0; i < restored.length; i++) {
            restored[i] = restored[i] == Dialect.REPLACEMENT ? (char) originals[next++] : restored[i];
        }
        return new String(restored);
    }
}
