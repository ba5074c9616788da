/** The named commands: state in, state out, with no terminal and no clock. */
@NullMarked
package dev.raze.editor.command;

import org.jspecify.annotations.NullMarked;
