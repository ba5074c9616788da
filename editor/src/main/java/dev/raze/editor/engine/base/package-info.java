/** What every package needs and no text is part of: failures, progress, threads and temporary files. */
@NullMarked
package dev.raze.editor.engine.base;

import org.jspecify.annotations.NullMarked;
