/** What the editor knows of JSON, YAML and other data with no server: the path at the cursor, and syntax errors. */
@NullMarked
package dev.raze.editor.lsp.datafiles;

import org.jspecify.annotations.NullMarked;
