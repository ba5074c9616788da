/** Parses, prints and runs scripts. */
@NullMarked
package dev.raze.editor.scripts.interpreter;

import org.jspecify.annotations.NullMarked;
