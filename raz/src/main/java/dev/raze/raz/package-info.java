/** A persistent sequence in two modes: {@link dev.raze.raz.Raz}, a tree, and {@link dev.raze.raz.Zipper}, a cursor in it. */
@NullMarked
package dev.raze.raz;

import org.jspecify.annotations.NullMarked;
