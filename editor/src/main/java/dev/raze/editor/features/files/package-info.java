/** Opens, saves and reloads files, and notices when other programs change them. */
@NullMarked
package dev.raze.editor.features.files;

import org.jspecify.annotations.NullMarked;
