/** Shows only the lines that match, and keeps edits off the others. */
@NullMarked
package dev.raze.editor.features.filter;

import org.jspecify.annotations.NullMarked;
