/** Which script each key runs. */
@NullMarked
package dev.raze.editor.workbench.keys;

import org.jspecify.annotations.NullMarked;
