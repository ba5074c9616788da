/** Saves a file by itself, a moment after each edit. */
@NullMarked
package dev.raze.editor.features.autosave;

import org.jspecify.annotations.NullMarked;
