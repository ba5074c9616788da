/** Reads the user's settings, themes and keys, and a project's .editorconfig. */
@NullMarked
package dev.raze.editor.workbench.config;

import org.jspecify.annotations.NullMarked;
