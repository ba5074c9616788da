/** Knows languages, and colours their text in the background. */
@NullMarked
package dev.raze.editor.engine.syntax;

import org.jspecify.annotations.NullMarked;
