/** Lists of places in files: previewing them, stepping through them, and keeping them true while the files are edited. */
@NullMarked
package dev.raze.editor.features.places;

import org.jspecify.annotations.NullMarked;
