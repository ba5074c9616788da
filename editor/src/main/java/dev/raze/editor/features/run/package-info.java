/** Runs a shell command into a pane, and goes to the places that its output names. */
@NullMarked
package dev.raze.editor.features.run;

import org.jspecify.annotations.NullMarked;
