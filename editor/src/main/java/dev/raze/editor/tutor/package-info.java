/** The tutorial that {@code --tutor} opens, and the files that it practises on. */
@NullMarked
package dev.raze.editor.tutor;

import org.jspecify.annotations.NullMarked;
