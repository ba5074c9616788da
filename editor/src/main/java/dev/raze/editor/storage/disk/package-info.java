/** Moves text between buffers and files without losing or changing a byte. */
@NullMarked
package dev.raze.editor.storage.disk;

import org.jspecify.annotations.NullMarked;
