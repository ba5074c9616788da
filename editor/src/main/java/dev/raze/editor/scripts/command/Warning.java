package dev.raze.editor.scripts.command;

/**
 * Something that a command has to say, which is no failure.
 *
 * @param isAboutScript whether it would be the same in any file, so that a run says it only once
 */
public record Warning(String message, boolean isAboutScript) {}
