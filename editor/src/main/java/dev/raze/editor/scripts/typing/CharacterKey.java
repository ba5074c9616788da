package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Splice;
import dev.raze.editor.scripts.command.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a key that types a character does. */
public record CharacterKey(KeyEdit edit, boolean autoClose, boolean autoIndent) {
    /** A line that starts with {@code else} or the like has shown that within this many bytes. */
    private static final int LONGEST_BLOCK_END = 200;

    public void type(String typed) {
        char character = typed.charAt(0);
        boolean isSymbol = typed.length() == 1 && character > ' ' && character < 0x7F && !Words.isWordPart(character);
        if (isSymbol && autoClose) {
            typeSymbol(character);
        } else {
            Text text = Text.of(typed);
            edit.splice(selection -> Splice.over(selection, text));
        }
        if (autoIndent) {
            edit.eachCursor(place -> {
                if (place.offset() - place.start() <= LONGEST_BLOCK_END && !replacesMarker(place)) {
                    reindent(place, typed);
                }
            });
        }
    }

    /**
     * The closer with which a typed opener surrounds the selections, or -1. Selected blanks are there to be replaced, and so is a selected quote or bracket. */
    public int closerAround(String typed) {
        for (Selection selection : edit.state().selections().all()) {
            boolean isShort = selection.to() - selection.from() <= CursorLine.REACH;
            if (isShort
                    && edit.state()
                            .text()
                            .string(selection.from(), selection.to())
                            .matches("\\s*|['\"`(\\[{]")) {
                return -1;
            }
        }
        long start = edit.state().selections().primary().from();
        return Pairs.closerOf(typed.codePointAt(0), edit.syntax().languageAt(start));
    }

    private void typeSymbol(char typed) {
        Pairs pairs = new Pairs(edit);
        List<Boolean> opens = new ArrayList<>();
        edit.splice(selection -> {
            Splice splice = pairs.type(selection, typed);
            opens.add(splice.to() == splice.from() && pairs.mayOpen(edit.at(selection.head()), typed));
            return splice;
        });
        pairs.close(opens, typed);
        if (typed == '>') {
            edit.eachCursor(new Tags(edit)::finish);
        }
        pairs.removeMistaken();
    }

    /** Someone who types the marker that Enter has just given them gets it once. So too the end of a block comment. */
    private boolean replacesMarker(CursorLine place) {
        for (LineMarker marker : edit.added.markers()) {
            String before = place.before();
            if (!before.startsWith(marker.next())) {
                continue;
            }
            String typed = before.substring(marker.next().length());
            String indentation = CursorLine.indentationOf(before);
            boolean ends = marker.kind() == LineMarker.Kind.BLOCK_COMMENT && typed.matches("/|[ \\t]*\\*+/");
            if (ends || marker.isRetyped(typed)) {
                String content =
                        typed.equals("/") ? "*/" : marker.kind() == LineMarker.Kind.LIST ? typed : typed.stripLeading();
                edit.replace(place.start() + indentation.length(), place.offset(), content);
                edit.added =
                        edit.added.with(List.of()).withUserWritingMarks(marker.kind() == LineMarker.Kind.LINE_COMMENT);
                return true;
            }
        }
        return false;
    }

    private void reindent(CursorLine place, String typed) {
        String line = place.before();
        String indentation = CursorLine.indentationOf(line);
        CursorLine first = place.at(place.start() + indentation.length());
        String wanted = line.isBlank() || !line.endsWith(typed) ? null : newIndentation(first, line, typed);
        if (wanted != null && !wanted.equals(indentation) && !isInLiteral(first)) {
            edit.replace(place.start(), first.offset(), wanted);
        }
    }

    /** A line that has just come to end a block goes out, and back in if {@code end} grows into a name. */
    private @Nullable String newIndentation(CursorLine first, String line, String typed) {
        String content = line.stripLeading();
        if (content.equals(typed) && Syntax.isCloser(typed.charAt(0))) {
            return edit.indenter().ofCloser(first, typed.charAt(0));
        }
        if (content.equals("{")) {
            return edit.indenter().ofBrace(first);
        }
        Language language = edit.syntax().languageAt(first.offset());
        if (content.equals("- ") && language.is("yaml")) {
            return edit.indenter().ofDash(first);
        }
        String earlier = line.substring(0, line.length() - typed.length());
        if (language.isLabel(line)) {
            return edit.indenter().ofLabel(first, language);
        }
        if (language.indentsNext("else") && content.equals("else")) {
            return edit.indenter().ofElse(first);
        }
        if (language.indentsNext("else")
                && earlier.stripLeading().equals("else")
                && Words.isWordPart(typed.codePointAt(0))) {
            CursorLine above = first.above();
            return above == null || !first.indentation().equals(edit.indenter().ofElse(first))
                    ? null
                    : edit.indenter().below(above);
        }
        if (language.startsBranch(line) && !language.startsBranch(earlier)) {
            String aligned = edit.indenter().ofBranch(first, language);
            if (aligned != null) {
                return aligned;
            }
        }
        boolean endsBlock = endsBlock(line, language);
        if (endsBlock == endsBlock(earlier, language)) {
            return null;
        }
        return endsBlock ? outdented(first) : restored(first, typed);
    }

    /** The end tag of an embedded script is in the script's language until it is whole. */
    private boolean endsBlock(String line, Language language) {
        return language.outdentsOn(line)
                || (line.stripLeading().startsWith("</")
                        && edit.syntax().language().outdentsOn(line));
    }

    private @Nullable String outdented(CursorLine place) {
        Indenter indenter = edit.indenter();
        String wanted = indenter.ofBlockEnd(place);
        return wanted != null
                        && indenter.level().columns(wanted) < indenter.level().columns(place.indentation())
                ? wanted
                : null;
    }

    private @Nullable String restored(CursorLine place, String typed) {
        Indenter indenter = edit.indenter();
        CursorLine above = place.above();
        boolean wasOutdented = Objects.equals(indenter.ofBlockEnd(place), place.indentation());
        return above != null && wasOutdented && Words.isWordPart(typed.codePointAt(0)) ? indenter.below(above) : null;
    }

    private boolean isInLiteral(CursorLine place) {
        SyntaxKind kind = edit.syntax().kindAtCursor(place.offset());
        return kind == SyntaxKind.STRING || kind == SyntaxKind.COMMENT;
    }
}
