/** Shows an edit of many files change by change, applies what the user accepts, and takes it back. */
@NullMarked
package dev.raze.editor.features.review;

import org.jspecify.annotations.NullMarked;
