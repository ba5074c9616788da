/** What a language server offers at the cursor: completions with snippets, signatures, and hover. */
@NullMarked
package dev.raze.editor.lsp.assist;

import org.jspecify.annotations.NullMarked;
