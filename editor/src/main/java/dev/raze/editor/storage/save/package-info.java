/** Writes a text to its file so that no failure or crash can lose the old bytes or the new. */
@NullMarked
package dev.raze.editor.storage.save;

import org.jspecify.annotations.NullMarked;
