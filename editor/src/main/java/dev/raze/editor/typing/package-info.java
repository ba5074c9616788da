/** What typing does beyond inserting: indentation and word completion. */
@NullMarked
package dev.raze.editor.typing;

import org.jspecify.annotations.NullMarked;
