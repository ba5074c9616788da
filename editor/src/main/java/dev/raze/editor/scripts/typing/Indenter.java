package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.scripts.command.IndentLevel;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out a line's indentation from the brackets and the language's rules. */
record Indenter(Syntax syntax, IndentLevel level) {
    /** The keys of a YAML mapping that starts after a dash line up with the first one. */
    private static final Pattern YAML_ITEM = Pattern.compile(" *+(?:- ++)++(?=[\\w\"'./-]++:(?: |$))");

    private static final Pattern FIRST_WORD = Pattern.compile("[ \\t]*+(?:async )?(\\w++)");
    private static final Pattern IF = Pattern.compile("[ \\t}]*+(?:else )?if\\b");

    /** The indentation for a line that would begin at a place. */
    String below(CursorLine place) {
        if (syntax.kindAtCursor(place.offset()) == SyntaxKind.STRING
                && syntax.kindAtCursor(place.start()) == SyntaxKind.STRING) {
            return place.indentation();
        }
        Statement statement = Statement.endingAt(place, syntax);
        Matcher item = statement.language().is("yaml") ? YAML_ITEM.matcher(statement.code()) : null;
        String own = item != null && item.lookingAt() ? " ".repeat(item.end()) : statement.indentation();
        String aligned = new ArgumentAligner(syntax, level).below(place, statement);
        if (aligned != null) {
            return aligned;
        }
        String holder = statement.language().isLabel(statement.code()) ? ofHolder(place) : null;
        if (holder != null) {
            CursorLine above = place.above();
            String member =
                    above == null ? "" : Statement.endingAt(above, syntax).indentation();
            return level.columns(member) > level.columns(own) ? member : level.deeper(holder);
        }
        if (statement.opensBlock() || statement.governsNext() || statement.startsBackslashes()) {
            return level.deeper(own);
        }
        if (statement.language().outdentsAfter(statement.code())) {
            return level.shallower(own);
        }
        Statement governor = statement.code().isBlank() ? null : governorOf(statement.first());
        return governor == null ? own : outermost(governor).indentation();
    }

    /** The indentation for a line that would stand right above the one that ends at a place. */
    String above(CursorLine end) {
        CursorLine above = end.above();
        if (!standsOut(end)) {
            return end.indentation();
        }
        // The first branch of a switch ends no block.
        boolean isFirst = above != null
                && syntax.languageAt(end.start()).startsBranch(end.before())
                && Statement.endingAt(above, syntax).opensBracket();
        return isFirst ? end.indentation() : level.deeper(end.indentation());
    }

    /** Whether the line that ends at a place stands out from those above it, as a closer, an {@code else} and a label do. */
    boolean standsOut(CursorLine end) {
        String code = end.code(syntax);
        Language language = syntax.languageAt(end.start() + end.indentation().length());
        return !code.isBlank()
                && !language.isProse()
                && (Syntax.isCloser(code.strip().charAt(0))
                        || language.outdentsOn(code)
                        || language.isLabel(code)
                        || language.startsBranch(code));
    }

    /** Whether a place is after an argument of a call whose first follows its bracket, and another is to come. */
    boolean needsArgument(CursorLine place) {
        return new ArgumentAligner(syntax, level).firstOfMore(place, Statement.endingAt(place, syntax)) != null;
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
        String line = place.at(place.text().lineEnd()).before();
        List<String> earlier = statement.language().clausesBefore(firstWord(line));
        if (!earlier.isEmpty()) {
            return ofClause(statement.first(), earlier, level.columns(place.indentation()));
        }
        // The end of a switch ends its last branch too.
        CursorLine parent = parentOf(statement.first());
        Language language = statement.language();
        if (parent != null && language.startsBranch(parent.before()) && !language.startsBranch(line)) {
            return level.shallower(parent.indentation());
        }
        return level.shallower(statement.indentation());
    }

    /** The indentation for a label such as {@code private:}: that of the one before it, or else of its class. */
    @Nullable
    String ofLabel(CursorLine place, Language language) {
        String holder = ofHolder(place);
        CursorLine line = place.above();
        for (int i = 0; holder != null && line != null && i < CursorLine.MOST_LINES; i++, line = line.above()) {
            String outer = language.isLabel(line.code(syntax)) ? ofHolder(line) : null;
            if (outer != null && line.indentation().startsWith(outer)) {
                return holder + line.indentation().substring(outer.length());
            }
        }
        return holder;
    }

    /** The indentation for an {@code else} after statements with no braces: that of the nearest {@code if} that has none yet. */
    @Nullable
    String ofElse(CursorLine place) {
        CursorLine above = place.above();
        CursorLine line =
                above == null ? null : Statement.endingAt(above, syntax).first();
        while (line != null && !IF.matcher(line.before()).lookingAt()) {
            line = parentOf(line);
            if (line != null && !Statement.endingAt(line, syntax).governsNext()) {
                return null;
            }
        }
        return line == null ? null : line.indentation();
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

    /** The indentation of the statement whose bracket holds a place. */
    private @Nullable String ofHolder(CursorLine place) {
        return ofCloser(place, '}');
    }

    /** The indentation of the innermost clause, from a line outwards and no deeper than some columns, that has one of some words. */
    private @Nullable String ofClause(CursorLine from, List<String> words, int deepest) {
        for (CursorLine line = from; line != null; ) {
            if (level.columns(line.indentation()) <= deepest && words.contains(firstWord(line.before()))) {
                return line.indentation();
            }
            CursorLine parent = parentOf(line);
            line = parent == null ? null : Statement.endingAt(parent, syntax).first();
        }
        return null;
    }

    private static String firstWord(String line) {
        Matcher word = FIRST_WORD.matcher(line);
        return word.lookingAt() ? word.group(1) : "";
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
