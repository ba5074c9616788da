package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.codepattern.CodeMatcher;
import dev.raze.editor.engine.codepattern.CodePattern;
import dev.raze.editor.engine.text.TextBuilder;

/** What {@code where} asks of a code pattern's matches. */
public sealed interface CodeCondition {
    /** The match's first name is neither a member nor being defined. */
    record Bare() implements CodeCondition {}

    /** A hole has a match of a query, or lacks one. */
    record OnHole(String name, Query query, boolean isWanted) implements CodeCondition {}

    /** For the match that a matcher has just found. */
    static boolean holds(CodeCondition condition, CodePattern pattern, CodeMatcher match, SearchReader reader) {
        if (!(condition instanceof OnHole hole)) {
            return match.isBare();
        }
        int group = pattern.group(hole.name);
        TextBuilder code = new TextBuilder();
        reader.copy(match.from(group), match.to(group), code);
        // An empty text has no line for /^$/ to match.
        code.append(code.length() == 0 ? "\n" : "");
        Progress progress = (done, total) -> reader.report();
        return Search.of(hole.query, code.build(), progress).exists(Selections.START) == hole.isWanted;
    }
}
