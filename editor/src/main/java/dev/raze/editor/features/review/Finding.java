package dev.raze.editor.features.review;

import java.nio.file.Path;

/** What a review has to show for one file. */
sealed interface Finding permits ReviewedFile, FileProblem {
    Path path();

    /** The path as the user knows it. */
    String name();
}
