/** Finds a text's functions, types, headings or keys, with no language server. */
@NullMarked
package dev.raze.editor.engine.outline;

import org.jspecify.annotations.NullMarked;
