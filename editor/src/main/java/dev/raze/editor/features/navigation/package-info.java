/** Moves by screen rows and pages, scrolls, and jumps. */
@NullMarked
package dev.raze.editor.features.navigation;

import org.jspecify.annotations.NullMarked;
