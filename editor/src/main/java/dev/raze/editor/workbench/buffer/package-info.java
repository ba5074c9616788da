/** The open buffers, the panes that show them, and the events of a buffer's life. */
@NullMarked
package dev.raze.editor.workbench.buffer;

import org.jspecify.annotations.NullMarked;
