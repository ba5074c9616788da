package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where the lexer stood in the last version of a text, so that the next version is lexed only from where it
 * differs. It is not told of edits, since it compares the versions. Any thread may use it.
 */
public final class SyntaxIndex {
    /** The lexer's state at an offset, and the block that ends there, which is dropped when memory is short. */
    record Checkpoint(long offset, Lexer.LexerState state, WeakReference<TokenBlock> block) {}

    /** The first {@code count} checkpoints are those of the text. Their owner may add more after them. */
    @SuppressWarnings("ArrayRecordComponent") // Sharing the array is what makes saving free.
    record Saved(Text text, Checkpoint[] checkpoints, int count) {}

    private final Language language;
    private final boolean isQuick;
    volatile @Nullable Saved saved;

    /** Why the lexer gave up on this text, if it did. */
    volatile @Nullable String problem;

    private SyntaxIndex(Language language, boolean isQuick) {
        this.language = language;
        this.isQuick = isQuick;
    }

    /** An index whose answers are quick enough for every key, and may be "unknown". */
    public static SyntaxIndex forEditor(Language language) {
        return new SyntaxIndex(language, true);
    }

    /** An index that lexes as far as each answer needs. */
    public static SyntaxIndex forScript(Language language) {
        return new SyntaxIndex(language, false);
    }

    /** An index with the same limits, for another language. */
    public SyntaxIndex with(Language other) {
        return new SyntaxIndex(other, isQuick);
    }

    public boolean isForEditor() {
        return isQuick;
    }

    public Language language() {
        return language;
    }

    public @Nullable String problem() {
        return problem;
    }

    public Syntax of(Text text, Progress progress) {
        return new Syntax(this, text, isQuick, progress);
    }

    /** A syntax that never answers "unknown", even in the editor. It may take long, and throw a {@link Failure}. */
    public Syntax exact(Text text, Progress progress) {
        return new Syntax(this, text, false, progress);
    }
}
