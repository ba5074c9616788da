/** Parses, prints, runs and records scripts. */
@NullMarked
package dev.raze.editor.script;

import org.jspecify.annotations.NullMarked;
