/** Says where the view is: pinned lines, the tint of the current line, and guides. */
@NullMarked
package dev.raze.editor.features.orientation;

import org.jspecify.annotations.NullMarked;
