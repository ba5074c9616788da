/** Two buffers side by side, level with each other, with their differences marked. */
@NullMarked
package dev.raze.editor.features.compare;

import org.jspecify.annotations.NullMarked;
