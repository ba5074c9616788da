/** Finds the lines in which two texts differ, and writes them as edits or as a unified diff. */
@NullMarked
package dev.raze.editor.engine.diff;

import org.jspecify.annotations.NullMarked;
