/** Prepares what makes raze start quickly; the launcher runs it, and the editor never does. */
@NullMarked
package dev.raze.editor.launch;

import org.jspecify.annotations.NullMarked;
