package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.time.Duration;
import java.util.function.Function;

/** Gives a buffer the text that some work has made, by changing only what differs, so that the cursors stay. */
final class TextRewriter {
    private static final Text BOM = Text.of("\uFEFF");

    private final Editor editor;
    private final Duration limit;
    private final long start = System.nanoTime();

    /** The limit is for all its rewrites together, from now. */
    TextRewriter(Editor editor, Duration limit) {
        this.editor = editor;
        this.limit = limit;
    }

    boolean isOutOfTime() {
        return System.nanoTime() - start > limit.toNanos();
    }

    /** Says whether the text has changed. The worker's name is for messages. */
    boolean rewrite(Buffer buffer, String worker, Function<Progress, Text> work) {
        State before = editor.executor.awaitState(buffer);
        Change change = editor.jobs.await("Formatting", progress -> {
            Progress limited = (done, total) -> {
                progress.report(done, total);
                if (isOutOfTime()) {
                    throw new Failure(worker + " took more than " + limit.toSeconds() + " seconds");
                }
            };
            Text formatted = withoutAddedBom(work.apply(limited), before.text());
            // A formatter that rewrites files in place writes nothing, and succeeds.
            if (isBlank(formatted) && !isBlank(before.text())) {
                throw new Failure(worker + " wrote nothing");
            }
            // What the encoding lacks would stop the save.
            buffer.encoding().check(formatted, progress);
            return TextDiff.between(before.text(), formatted, limited);
        });
        editor.executor.commit(buffer, Block.of(), before.apply(change));
        return !change.delta().isEmpty();
    }

    /** Whether the file has a byte order mark is part of its encoding, and not of its text. */
    private static Text withoutAddedBom(Text formatted, Text before) {
        boolean isAdded = formatted.commonPrefix(BOM, BOM.length()) == BOM.length()
                && before.commonPrefix(BOM, BOM.length()) < BOM.length();
        return isAdded ? formatted.slice(BOM.length(), formatted.length()) : formatted;
    }

    private static boolean isBlank(Text text) {
        SlidingReader reader = new SlidingReader(text);
        long at = 0;
        while (Character.isWhitespace(reader.at(at))) {
            at++;
        }
        return at == text.length();
    }
}
