/** The running editor that features plug into: buffers, transactions, jobs, prompts and the screen. */
package dev.raze.editor.workbench;
