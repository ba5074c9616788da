/** The terminal as each system offers it: bytes, a size, modes and job control. */
@NullMarked
package dev.raze.editor.display.device;

import org.jspecify.annotations.NullMarked;
