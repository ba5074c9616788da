/** Finds and runs other programs, and sees that they end with the editor. */
@NullMarked
package dev.raze.editor.storage.process;

import org.jspecify.annotations.NullMarked;
