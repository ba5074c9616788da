package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.scripts.command.IndentLevel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out a line's indentation from the brackets and the language's rules. */
record Indenter(Syntax syntax, IndentLevel level) {
    /** The keys of a YAML mapping that starts after a dash line up with the first one. */
    private static final Pattern YAML_ITEM = Pattern.compile(" *+(?:- ++)++(?=[\\w\"'./-]++:(?: |$))");

    /** The indentation for a line that would begin at a place. */
    String below(CursorLine place) {
        if (syntax.kindAtCursor(place.offset()) == SyntaxKind.STRING
                && syntax.kindAtCursor(place.start()) == SyntaxKind.STRING) {
            return place.indentation();
        }
        Statement statement = Statement.endingAt(place, syntax);
        Matcher item = statement.language().is("yaml") ? YAML_ITEM.matcher(statement.code()) : null;
        String own = item != null && item.lookingAt() ? " ".repeat(item.end()) : statement.indentation();
        if (statement.opensBlock() || statement.governsNext() || statement.startsBackslashes()) {
            return level.deeper(own);
        }
        if (statement.language().outdentsAfter(statement.code())) {
            return level.shallower(own);
        }
        Statement governor = statement.code().isBlank() ? null : governorOf(statement.first());
        return governor == null ? own : outermost(governor).indentation();
    }

    /** The indentation for a bracket that would close the innermost one open at a place; null if none is. */
    @Nullable
    String ofCloser(CursorLine place, int closer) {
        long opener = syntax.enclosing(place.offset());
        boolean matches = opener >= 0 && Syntax.closerOf(place.text().bytes(opener, opener + 1)[0]) == closer;
        return matches ? Statement.endingAt(place.at(opener), syntax).indentation() : null;
    }

    /** The indentation for an opening brace that starts the line of a place, if it belongs to the line above. */
    @Nullable
    String ofBrace(CursorLine place) {
        Statement governor = governorOf(place);
        return governor == null ? null : governor.indentation();
    }

    /** The indentation for the line of a place if it starts with a word such as {@code else} or {@code end}. */
    @Nullable
    String ofBlockEnd(CursorLine place) {
        CursorLine above = place.above();
        Statement statement = above == null ? null : Statement.endingAt(above, syntax);
        if (statement == null
                || (statement.opensBracket() && !statement.language().indentsAfter(statement.code()))) {
            return null;
        }
        if (statement.opensBlock()) {
            return statement.indentation();
        }
        // The end of a switch ends its last branch too.
        CursorLine parent = parentOf(statement.first());
        Language language = statement.language();
        String line = place.at(place.text().lineEnd()).before();
        if (parent != null && language.startsBranch(parent.before()) && !language.startsBranch(line)) {
            return level.shallower(parent.indentation());
        }
        return level.shallower(statement.indentation());
    }

    /** The indentation of the branch before the one that the line of a place starts; null for the first of a switch. */
    @Nullable
    String ofBranch(CursorLine place, Language language) {
        int depth = level.columns(place.indentation());
        CursorLine line = place.above();
        for (int i = 0; line != null && i < CursorLine.MOST_LINES; i++, line = line.above()) {
            int own = level.columns(line.indentation());
            if (own <= depth && language.startsBranch(line.code(syntax))) {
                return line.indentation();
            }
            if (own < depth && (i == 0 || Statement.endingAt(line, syntax).opensBracket())) {
                return null;
            }
            depth = Math.min(depth, own);
        }
        return null;
    }

    /** The indentation for a YAML dash that has been typed among the keys of an item, where it cannot stand. */
    @Nullable
    String ofDash(CursorLine place) {
        int own = place.indentation().length();
        CursorLine line = place.above();
        for (int i = 0; line != null && i < CursorLine.MOST_LINES; i++, line = line.above()) {
            int depth = line.indentation().length();
            Matcher item = YAML_ITEM.matcher(line.before());
            boolean hasKeyHere = depth < own ? item.lookingAt() && item.end() == own : depth == own;
            boolean takesItems = line.code(syntax).endsWith(":") && i == 0;
            if (takesItems
                    || (depth < own && !hasKeyHere)
                    || (depth == own && line.before().startsWith("- ", own))) {
                return null;
            }
            if (depth < own) {
                return line.indentation();
            }
        }
        return null;
    }

    /** The nearest line above that is indented less than that of a place. */
    private @Nullable CursorLine parentOf(CursorLine place) {
        int depth = level.columns(place.indentation());
        CursorLine line = place.above();
        for (int i = 0; line != null && i < CursorLine.MOST_LINES; i++, line = line.above()) {
            if (level.columns(line.indentation()) < depth) {
                return line;
            }
        }
        return null;
    }

    private Statement outermost(Statement governor) {
        Statement outer = governor;
        for (int i = 0; i < CursorLine.MOST_LINES; i++) {
            Statement next = governorOf(outer.first());
            if (next == null) {
                break;
            }
            outer = next;
        }
        return outer;
    }

    /** The braceless {@code if} or the like that the line of a place is indented under. */
    private @Nullable Statement governorOf(CursorLine place) {
        CursorLine above = place.above();
        Statement statement = above == null ? null : Statement.endingAt(above, syntax);
        return statement != null
                        && statement.governsNext()
                        && level.columns(statement.indentation()) < level.columns(place.indentation())
                ? statement
                : null;
    }
}
