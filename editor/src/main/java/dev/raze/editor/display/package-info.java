/** From a scene to cells on a terminal, and from its bytes to keys. */
package dev.raze.editor.display;
