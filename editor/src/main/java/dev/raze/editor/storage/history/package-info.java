/** Keeps each file's tree of versions for the next time that it is opened. */
@NullMarked
package dev.raze.editor.storage.history;

import org.jspecify.annotations.NullMarked;
