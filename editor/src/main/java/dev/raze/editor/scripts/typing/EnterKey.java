package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Splice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Enter does with auto-indent on. */
public record EnterKey(KeyEdit edit) {
    public void press() {
        List<LineMarker> markers = new ArrayList<>();
        edit.splice(selection -> {
            CursorLine place = edit.at(selection.from());
            String after = edit.at(selection.to()).after();
            boolean splits = !after.isBlank() && edit.added.closedAt(selection.to()) == null;
            LineMarker marker = LineMarker.at(place, splits, edit.syntax());
            // Whoever writes the marks of a comment also leaves them out where it ends.
            boolean isLeftToUser = marker != null
                    && marker.kind() == LineMarker.Kind.LINE_COMMENT
                    && edit.added.userWritesMarks()
                    && !splits;
            edit.added = edit.added.withUserWritingMarks(isLeftToUser);
            if (marker == null || isLeftToUser) {
                return breakCode(place, selection.to(), after);
            }
            markers.add(marker);
            return breakMarked(place, selection.to(), after, marker);
        });
        edit.added = edit.added.with(markers);
        new Pairs(edit).removeStranded();
        edit.eachCursor(this::outdentHereDocument);
    }

    /** The lines of a here-document are taken as they are, and its last must stand at the margin. */
    private void outdentHereDocument(CursorLine place) {
        if (place.before().isBlank() && Statement.startsHereDocument(place, edit.syntax())) {
            edit.replace(place.start(), place.offset(), "");
        }
    }

    private Splice breakCode(CursorLine place, long to, String after) {
        String blanks = CursorLine.indentationOf(after);
        if (place.isShort() && place.before().equals(place.indentation())) {
            // The line that is left is empty, and what was on it keeps its indentation.
            return splice(place.start(), after.equals(blanks) ? to + blanks.length() : to, place.before(), null);
        }
        Indenter indenter = edit.indenter();
        String indentation = indenter.below(place);
        String closing = closing(place, to + blanks.length(), after.substring(blanks.length()));
        if (closing == null) {
            boolean dropsBlanks = after.equals(blanks) || (!blanks.isEmpty() && indenter.needsArgument(place));
            return splice(place.offset(), dropsBlanks ? to + blanks.length() : to, indentation, null);
        }
        String code = place.code(edit.syntax());
        boolean isEmptyBlock = Syntax.closerOf(code.isEmpty() ? -1 : code.charAt(code.length() - 1)) >= 0
                || edit.syntax().languageAt(place.start()).indentsAfter(code);
        if (isEmptyBlock) {
            return splice(place.offset(), to + blanks.length(), indentation, closing);
        }
        // Before a closer that was only added, or after an argument's comma, the user is about to
        // type more.
        boolean goesOn = edit.added.closedAt(to + blanks.length()) != null || indenter.needsArgument(place);
        return splice(place.offset(), to + blanks.length(), goesOn ? indentation : closing, null);
    }

    /** If the rest of a line starts with the end of a block, the indentation that it would have by itself. */
    private @Nullable String closing(CursorLine place, long next, String rest) {
        if (rest.isEmpty() || edit.syntax().kindAt(next) != SyntaxKind.CODE) {
            return null;
        }
        Indenter indenter = edit.indenter();
        if (")]}".indexOf(rest.charAt(0)) >= 0) {
            return indenter.ofCloser(place, rest.charAt(0));
        }
        boolean endsBlock = edit.syntax().languageAt(next).outdentsOn(rest);
        return endsBlock ? indenter.level().shallower(indenter.below(place)) : null;
    }

    private Splice breakMarked(CursorLine place, long to, String after, LineMarker marker) {
        String before = place.before();
        String content = before.substring(marker.own().length());
        boolean isRetyped = content.strip().equals(marker.next().strip())
                && edit.added.markers().stream().anyMatch(added -> added.next().equals(marker.own()));
        edit.added = edit.added.withUserWritingMarks(isRetyped && marker.kind() == LineMarker.Kind.LINE_COMMENT);
        boolean isEmpty = place.isShort() && (content.isEmpty() || isRetyped);
        long end = to + CursorLine.indentationOf(after).length();
        if (isEmpty && marker.kind() == LineMarker.Kind.LIST && after.isBlank()) {
            // An empty item ends the list.
            return splice(place.start(), end, "", null);
        }
        int dropped = isEmpty ? before.length() - marker.own().stripTrailing().length() : 0;
        boolean endsComment = marker.kind() == LineMarker.Kind.BLOCK_COMMENT
                && after.stripLeading().startsWith("*/");
        return splice(
                place.offset() - dropped,
                end,
                marker.next(),
                endsComment ? CursorLine.indentationOf(marker.next()) : null);
    }

    /** Puts the cursor on a new line after its start, and the rest of the text on yet another if that is given one. */
    private Splice splice(long from, long to, String lineStart, @Nullable String restStart) {
        String ending = edit.state().conventions().ending().string();
        String inserted = ending + lineStart;
        return new Splice(
                from,
                to,
                Text.of(restStart == null ? inserted : inserted + ending + restStart),
                Selection.at(inserted.length()));
    }
}
