package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Trait;
import org.jspecify.annotations.Nullable;

/** Groups keystrokes into the undo steps that people expect: a word, or a run of deletions. */
final class UndoGrouper {
    private static final long PAUSE_MILLIS = 5000;
    private static final int LONGEST_KEYSTROKE = 16;
    private static final int TALLEST_PAGE = 200;

    private enum Stroke {
        LETTER,
        SPACE,
        BACKSPACE,
        DELETE,
        OTHER
    }

    private Stroke last = Stroke.OTHER;
    private @Nullable Document lastResult;

    /** Whether this is one keystroke, whose cost does not depend on the size of the text. */
    static boolean isLocal(Block block) {
        if (block.calls().size() != 1) {
            return false;
        }
        Call call = block.calls().get(0);
        Object argument = call.args().has(0) ? call.args().get(0, Object.class) : "";
        if (argument instanceof Call motion) {
            return isLocal(Block.of(motion));
        }
        if (argument instanceof Long count) {
            return count <= TALLEST_PAGE && call.has(Trait.VERTICAL);
        }
        return call.has(Trait.LOCAL) && argument instanceof String text && text.length() <= LONGEST_KEYSTROKE;
    }

    /** The document after some commands, with their step joined to the one before if they go on with it. */
    Document grouped(Block block, Document before, Document after) {
        Stroke stroke = isLocal(block) ? strokeOf(block.calls().get(0)) : Stroke.OTHER;
        Version previous = before.history().current();
        Version made = after.history().current();
        boolean goesOn = stroke != Stroke.OTHER
                && (stroke == last || (last == Stroke.SPACE && stroke == Stroke.LETTER))
                && made.time() - previous.time() < PAUSE_MILLIS
                && lastResult != null
                && lastResult.history().current().id() == previous.id();
        boolean edited = made.id() != previous.id();
        last = edited ? stroke : Stroke.OTHER;
        lastResult = goesOn && edited ? after.joinLastSteps() : after;
        return lastResult;
    }

    /** Anything but the result of {@link #grouped} ends the group. */
    void committed(Document document) {
        if (document != lastResult) {
            interrupt();
        }
    }

    void interrupt() {
        last = Stroke.OTHER;
    }

    private static Stroke strokeOf(Call call) {
        if (call.has(Trait.TYPES_TEXT)) {
            return call.args().string(0).isBlank() ? Stroke.SPACE : Stroke.LETTER;
        }
        if (call.has(Trait.BREAKS_LINE)) {
            return Stroke.SPACE;
        }
        if (call.has(Trait.DELETES_LEFT)) {
            return Stroke.BACKSPACE;
        }
        return call.has(Trait.DELETES_RIGHT) ? Stroke.DELETE : Stroke.OTHER;
    }
}
