/** Moves text between buffers and files without losing or changing a byte. */
@NullMarked
package dev.raze.editor.file;

import org.jspecify.annotations.NullMarked;
