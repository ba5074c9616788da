/** Language servers, and the features that need one. */
package dev.raze.editor.lsp;
