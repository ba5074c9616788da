/** Queues input and results for the editor's thread, and runs slow work on others. */
@NullMarked
package dev.raze.editor.workbench.task;

import org.jspecify.annotations.NullMarked;
