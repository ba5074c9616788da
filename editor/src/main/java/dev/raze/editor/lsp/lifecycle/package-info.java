/** Which language server serves each buffer: trust, starting, restarting and stopping. */
@NullMarked
package dev.raze.editor.lsp.lifecycle;

import org.jspecify.annotations.NullMarked;
