/** Patterns and replacement, over text. */
@NullMarked
package dev.raze.editor.search;

import org.jspecify.annotations.NullMarked;
