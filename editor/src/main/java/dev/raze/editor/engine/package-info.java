/** Immutable texts and what is computed from them: edits, diffs, syntax and pattern matching. */
package dev.raze.editor.engine;
