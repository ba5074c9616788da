/** Finds files: walks a folder, ranks names by fuzzy match, and completes paths. */
@NullMarked
package dev.raze.editor.storage.project;

import org.jspecify.annotations.NullMarked;
