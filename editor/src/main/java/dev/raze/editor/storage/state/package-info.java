/** What the journals and the histories share: the state folder, and the checksummed files in it. */
@NullMarked
package dev.raze.editor.storage.state;

import org.jspecify.annotations.NullMarked;
