/** Remembers the files, panes and cursors last used in each folder, for {@code --resume}. */
@NullMarked
package dev.raze.editor.features.session;

import org.jspecify.annotations.NullMarked;
