package dev.raze.editor.workbench.buffer;

import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;

/**
 * A change that is proposed for a buffer.
 *
 * @param intent the commands that a recording should hold, if they have this effect
 * @param after a state that came from the buffer's present one
 */
public record Transaction(Buffer buffer, Origin origin, Block intent, State after) {}
