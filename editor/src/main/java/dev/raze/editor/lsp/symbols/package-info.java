/** Goes to definitions, references and symbols, by asking a language server. */
@NullMarked
package dev.raze.editor.lsp.symbols;

import org.jspecify.annotations.NullMarked;
