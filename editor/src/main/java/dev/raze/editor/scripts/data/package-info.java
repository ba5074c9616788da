/** The commands for JSON, YAML and the other data formats. */
@NullMarked
package dev.raze.editor.scripts.data;

import org.jspecify.annotations.NullMarked;
