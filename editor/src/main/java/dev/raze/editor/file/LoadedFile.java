package dev.raze.editor.file;

import dev.raze.editor.text.Ending;
import dev.raze.editor.text.Text;

/**
 * A file's text, and what it takes to write it back.
 *
 * @param ending the commonest line ending, or LF if there is none
 * @param stamp the file just before it was read; {@link FileStamp#MISSING} for a stream
 */
public record LoadedFile(Text text, Encoding encoding, Ending ending, FileStamp stamp) {}
