/** Finds and replaces, in a buffer or across the project. */
@NullMarked
package dev.raze.editor.features.find;

import org.jspecify.annotations.NullMarked;
