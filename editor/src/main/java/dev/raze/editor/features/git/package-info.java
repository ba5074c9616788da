/** Shows how files differ from git's last commit and where their lines have come from, and stages and commits them. */
@NullMarked
package dev.raze.editor.features.git;

import org.jspecify.annotations.NullMarked;
