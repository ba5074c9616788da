/** What a command is, and the tools that commands share. */
@NullMarked
package dev.raze.editor.scripts.command;

import org.jspecify.annotations.NullMarked;
