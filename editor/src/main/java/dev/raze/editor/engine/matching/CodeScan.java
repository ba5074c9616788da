package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.codepattern.CodeMatcher;
import dev.raze.editor.engine.codepattern.CodePattern;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.text.TextBuilder;
import org.jspecify.annotations.Nullable;

/** Finds a code pattern. The text is lexed only if it holds the pattern's words, and only as far as they occur. */
final class CodeScan extends Scan {
    final CodeMatcher matcher;
    private final @Nullable Needle prefix;
    private final @Nullable Needle required;
    /** Where the required token was last found. */
    private long requiredAt;

    CodeScan(SearchReader reader, CodePattern pattern, boolean ignoreCase, CodeMatcher matcher, Syntax syntax) {
        super(reader);
        this.matcher = matcher;
        prefix = needle(pattern.prefix(), ignoreCase);
        required = needle(pattern.longestToken(syntax.language()), ignoreCase);
    }

    @Override
    boolean find(long start, long end) {
        requiredAt = -1;
        if (start >= end || !matcher.find(start, end, offset -> candidate(offset, end))) {
            return false;
        }
        from = matcher.from(0);
        to = matcher.to(0);
        return true;
    }

    @Override
    void copyGroup(int group, TextBuilder out) {
        reader.copy(matcher.from(group), matcher.to(group), out);
    }

    /** No match starts after the last place of the required token, so the code from there on is not read. */
    private long candidate(long offset, long end) {
        if (required != null && requiredAt < offset) {
            requiredAt = reader.find(required, offset, end);
            if (requiredAt < 0) {
                return -1;
            }
        }
        return prefix == null ? offset : reader.find(prefix, offset, end);
    }

    private static @Nullable Needle needle(byte[] bytes, boolean ignoreCase) {
        return bytes.length == 0 ? null : new Needle.Bytes(bytes, ignoreCase);
    }
}
