/** The tutorial that {@code --tutor} opens, and the files that it practises on. */
@NullMarked
package dev.raze.editor.features.tutor;

import org.jspecify.annotations.NullMarked;
