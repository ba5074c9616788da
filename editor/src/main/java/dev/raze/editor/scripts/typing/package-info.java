/** What keys do beyond their commands: indenting, closing brackets and quotes, and continuing comments and lists. */
@NullMarked
package dev.raze.editor.scripts.typing;

import org.jspecify.annotations.NullMarked;
