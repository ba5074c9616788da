/** The user's own snippets, offered in completion and expanded by Tab. */
@NullMarked
package dev.raze.editor.features.snippets;

import org.jspecify.annotations.NullMarked;
