/** Gives the keys their typing habits, as the settings allow. */
@NullMarked
package dev.raze.editor.features.typing;

import org.jspecify.annotations.NullMarked;
