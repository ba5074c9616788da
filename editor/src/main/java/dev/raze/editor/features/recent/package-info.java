/** What was used lately: files, searches and commands, also after a restart, and closed tabs. */
@NullMarked
package dev.raze.editor.features.recent;

import org.jspecify.annotations.NullMarked;
