/** Prompts, lists and the screen, and the dispatcher that turns input into commands. */
@NullMarked
package dev.raze.editor.workbench.ui;

import org.jspecify.annotations.NullMarked;
