/** Runs the real git, and reads its stable formats. That runs a repository's own programs, so callers need trust. */
@NullMarked
package dev.raze.editor.storage.git;

import org.jspecify.annotations.NullMarked;
