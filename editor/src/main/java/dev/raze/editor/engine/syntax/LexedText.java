package dev.raze.editor.engine.syntax;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The blocks of one text, lexed from its top when they are asked for. For one thread. */
final class LexedText {
    static final int BLOCK = 2048;

    private final SyntaxIndex index;
    private final Text text;
    private final Progress progress;
    private final Lexer lexer;
    private SyntaxIndex.Checkpoint[] checkpoints;
    private int count = 1;

    /** The bytes lexed and the characters that rules have read, as a measure of time. */
    private long work;

    LexedText(SyntaxIndex index, Text text, Progress progress) {
        this.index = index;
        this.text = text;
        this.progress = progress;
        lexer = new Lexer(text, index.language());
        SyntaxIndex.Saved saved = index.saved;
        if (saved == null) {
            checkpoints = new SyntaxIndex.Checkpoint[16];
            checkpoints[0] = new SyntaxIndex.Checkpoint(0, Lexer.start(index.language()), new WeakReference<>(null));
            return;
        }
        long same =
                text.commonPrefix(saved.text(), saved.checkpoints()[saved.count() - 1].offset() + Lexer.LOOK_AHEAD + 1);
        boolean whole = same == text.length() && same == saved.text().length();
        long trusted = whole ? same : same - Lexer.LOOK_AHEAD - 1;
        count = Math.max(1, BinarySearch.first(saved.count(), i -> saved.checkpoints()[i].offset() > trusted));
        checkpoints = Arrays.copyOf(saved.checkpoints(), count + 16);
        index.saved = new SyntaxIndex.Saved(text, checkpoints, count);
    }

    /** How far the text has been lexed. */
    long end() {
        return checkpoints[count - 1].offset();
    }

    /** The block that holds an offset, or null if the work done so far would go past a limit. */
    @Nullable
    TokenBlock blockAt(long offset, long maxWork) {
        if (offset < end()) {
            int next = BinarySearch.first(count, i -> checkpoints[i].offset() > offset);
            TokenBlock block = checkpoints[next].block().get();
            return block != null ? block : lexAfter(next - 1);
        }
        while (work + offset - end() <= maxWork) {
            progress.report(end(), text.length());
            if (count == checkpoints.length) {
                checkpoints = Arrays.copyOf(checkpoints, 2 * count);
            }
            TokenBlock block = lexAfter(count - 1);
            index.saved = new SyntaxIndex.Saved(text, checkpoints, ++count);
            if (block.holds(offset)) {
                return block;
            }
        }
        return null;
    }

    /** The block that holds an offset, supposing that nothing is open at an earlier one. */
    TokenBlock blockFrom(long start, long offset, long until) {
        Lexer.LexerState state = Lexer.start(index.language());
        for (long from = start; ; ) {
            TokenBlock block = lexer.lex(from, Math.min(until, from + BLOCK), state);
            if (block.holds(offset)) {
                return block;
            }
            from = block.to;
            state = block.after;
        }
    }

    private TokenBlock lexAfter(int checkpoint) {
        long from = checkpoints[checkpoint].offset();
        TokenBlock block = lexer.lex(from, from + BLOCK, checkpoints[checkpoint].state());
        work += BLOCK + lexer.steps();
        checkpoints[checkpoint + 1] = new SyntaxIndex.Checkpoint(block.to, block.after, new WeakReference<>(block));
        return block;
    }
}
