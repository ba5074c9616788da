/** Shows only the lines that match, and keeps edits off the others. */
@NullMarked
package dev.raze.editor.filter;

import org.jspecify.annotations.NullMarked;
