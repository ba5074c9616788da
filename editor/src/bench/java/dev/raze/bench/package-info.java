/** The benchmarks behind {@code editor/bin/bench}, which print their results as Markdown tables. */
@NullMarked
package dev.raze.bench;

import org.jspecify.annotations.NullMarked;
