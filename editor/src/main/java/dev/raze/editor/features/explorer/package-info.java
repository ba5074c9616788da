/** Shows the working folder as a tree, and creates, renames and deletes files in it. */
@NullMarked
package dev.raze.editor.features.explorer;

import org.jspecify.annotations.NullMarked;
