/** The commands that take a text as rows and columns. */
@NullMarked
package dev.raze.editor.scripts.table;

import org.jspecify.annotations.NullMarked;
