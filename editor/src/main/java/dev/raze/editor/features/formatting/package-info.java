/** Runs formatters, on request and before a save, and applies only the lines that they change. */
@NullMarked
package dev.raze.editor.features.formatting;

import org.jspecify.annotations.NullMarked;
