/** The commands that select by what is code, string or comment, and by how it nests. */
@NullMarked
package dev.raze.editor.scripts.structure;

import org.jspecify.annotations.NullMarked;
