/** Matches patterns with holes against the tokens of code. */
@NullMarked
package dev.raze.editor.code;

import org.jspecify.annotations.NullMarked;
