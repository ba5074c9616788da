/** Finds and replaces, in a buffer or across the project. */
@NullMarked
package dev.raze.editor.find;

import org.jspecify.annotations.NullMarked;
