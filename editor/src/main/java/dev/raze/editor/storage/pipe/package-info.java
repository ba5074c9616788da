/** Reads piped text as it arrives, and stops the programs that write it. */
@NullMarked
package dev.raze.editor.storage.pipe;

import org.jspecify.annotations.NullMarked;
