package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;

/**
 * One step of a buffer from one document to the next.
 *
 * @param delta how the text differs; empty if it does not
 * @param intent the commands that the user meant; none if no command names it, as for a click or a reload
 */
public record BufferChange(Buffer buffer, Document before, State after, Delta delta, Origin origin, Block intent) {}
