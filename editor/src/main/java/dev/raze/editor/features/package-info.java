/** What a user does in the editor, one feature to a package. */
package dev.raze.editor.features;
