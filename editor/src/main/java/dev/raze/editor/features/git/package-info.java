/** Shows what git knows of a buffer: the branch, the lines that differ from the last commit, and conflicts. */
@NullMarked
package dev.raze.editor.features.git;

import org.jspecify.annotations.NullMarked;
