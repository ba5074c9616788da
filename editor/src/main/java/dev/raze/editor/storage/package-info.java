/** Reading and writing files, repositories and the state folder. */
package dev.raze.editor.storage;
