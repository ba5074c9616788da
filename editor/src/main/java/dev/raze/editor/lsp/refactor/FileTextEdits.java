package dev.raze.editor.lsp.refactor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/**
 * A server's edits of one file that exists, under its present name.
 *
 * @param version that of the text which the first round is for, if the server has named it
 * @param rounds each is for the text that the one before has left
 */
record FileTextEdits(Path file, @Nullable Integer version, List<List<TextEdit>> rounds) {}
