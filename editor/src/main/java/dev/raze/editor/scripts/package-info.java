/** Commands and the script language, with no terminal and no clock. */
package dev.raze.editor.scripts;
