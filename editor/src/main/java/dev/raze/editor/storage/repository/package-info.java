/** Reads git repositories from their files. It runs no program, so none that a repository's configuration names. */
@NullMarked
package dev.raze.editor.storage.repository;

import org.jspecify.annotations.NullMarked;
