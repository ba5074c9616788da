/** Reads the command line, and starts the editor or runs a script over files. */
@NullMarked
package dev.raze.editor.cli;

import org.jspecify.annotations.NullMarked;
