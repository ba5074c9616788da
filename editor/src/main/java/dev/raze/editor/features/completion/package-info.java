/** The completion popup, and the words of the open buffers as its first source. */
@NullMarked
package dev.raze.editor.features.completion;

import org.jspecify.annotations.NullMarked;
