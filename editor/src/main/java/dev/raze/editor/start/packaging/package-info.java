/** Makes what surrounds the program, for the launcher and the build: its archive, man page and completions. */
@NullMarked
package dev.raze.editor.start.packaging;

import org.jspecify.annotations.NullMarked;
