/** Recognises, reads and writes gzip, xz, zstd and bzip2 data. */
@NullMarked
package dev.raze.editor.storage.compression;

import org.jspecify.annotations.NullMarked;
