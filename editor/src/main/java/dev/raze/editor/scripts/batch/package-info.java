/** Runs a script over files, with no editor. */
@NullMarked
package dev.raze.editor.scripts.batch;

import org.jspecify.annotations.NullMarked;
