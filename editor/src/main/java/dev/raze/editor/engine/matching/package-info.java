/** Patterns and replacement, over text. */
@NullMarked
package dev.raze.editor.engine.matching;

import org.jspecify.annotations.NullMarked;
