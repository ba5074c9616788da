/** Which script each key runs. */
@NullMarked
package dev.raze.editor.keys;

import org.jspecify.annotations.NullMarked;
