/** Says what an edit did, and moves the text, the selections and the history by it. */
@NullMarked
package dev.raze.editor.engine.change;

import org.jspecify.annotations.NullMarked;
