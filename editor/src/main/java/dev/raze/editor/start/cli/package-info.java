/** Reads the command line, and starts the editor or a batch run. */
@NullMarked
package dev.raze.editor.start.cli;

import org.jspecify.annotations.NullMarked;
