/** The command line, the wiring of the features, and the packages. */
package dev.raze.editor.start;
