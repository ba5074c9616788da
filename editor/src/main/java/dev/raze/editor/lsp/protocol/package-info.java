/** A client of the Language Server Protocol: a server's process, its messages, and its copy of each text. */
@NullMarked
package dev.raze.editor.lsp.protocol;

import org.jspecify.annotations.NullMarked;
