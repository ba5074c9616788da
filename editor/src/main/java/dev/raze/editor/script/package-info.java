/** Parses, prints and runs scripts. */
@NullMarked
package dev.raze.editor.script;

import org.jspecify.annotations.NullMarked;
