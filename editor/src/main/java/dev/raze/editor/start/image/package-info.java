/** The native executable's entry point, and what its builder must be told. A JVM loads none of it. */
@NullMarked
package dev.raze.editor.start.image;

import org.jspecify.annotations.NullMarked;
