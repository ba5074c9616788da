/** Data formats: laying JSON out, and finding and setting a value by its path. */
@NullMarked
package dev.raze.editor.engine.data;

import org.jspecify.annotations.NullMarked;
