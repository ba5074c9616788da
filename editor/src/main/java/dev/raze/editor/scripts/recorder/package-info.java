/** Turns what a user does into a script that has the same effect. */
@NullMarked
package dev.raze.editor.scripts.recorder;

import org.jspecify.annotations.NullMarked;
