/** Changes settings, and explains the editor: help and the command palette. */
@NullMarked
package dev.raze.editor.features.palette;

import org.jspecify.annotations.NullMarked;
