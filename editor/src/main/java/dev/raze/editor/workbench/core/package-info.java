/** One running editor, and the one way in which its buffers change. */
@NullMarked
package dev.raze.editor.workbench.core;

import org.jspecify.annotations.NullMarked;
