/** Shows the working folder as a tree, and creates, renames and deletes files in it. */
@NullMarked
package dev.raze.editor.explorer;

import org.jspecify.annotations.NullMarked;
