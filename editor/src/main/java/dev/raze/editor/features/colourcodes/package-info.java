/** Shows the colour codes in a text as colours. */
@NullMarked
package dev.raze.editor.features.colourcodes;

import org.jspecify.annotations.NullMarked;
