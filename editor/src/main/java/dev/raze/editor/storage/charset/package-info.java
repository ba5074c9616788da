/** Tells the charset of bytes that are not UTF-8. */
@NullMarked
package dev.raze.editor.storage.charset;

import org.jspecify.annotations.NullMarked;
