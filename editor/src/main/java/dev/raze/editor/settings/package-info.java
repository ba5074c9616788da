/** Changes settings, and explains the editor: help and the command palette. */
@NullMarked
package dev.raze.editor.settings;

import org.jspecify.annotations.NullMarked;
