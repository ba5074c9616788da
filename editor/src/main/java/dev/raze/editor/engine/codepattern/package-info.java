/** Matches patterns with holes against the tokens of code. */
@NullMarked
package dev.raze.editor.engine.codepattern;

import org.jspecify.annotations.NullMarked;
