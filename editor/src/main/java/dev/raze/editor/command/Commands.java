package dev.raze.editor.command;

/** The commands that need no editor. */
public final class Commands {
    private Commands() {}

    public static Registry standard() {
        return Registry.EMPTY
                .with("Moving", Motions.commands())
                .with("Selecting", SelectionCommands.commands())
                .with("Many cursors", CursorCommands.commands())
                .with("Patterns", PatternCommands.commands())
                .with("Typing", TypingCommands.commands())
                .with("Lines", LineCommands.commands())
                .with("Indenting", IndentCommands.commands())
                .with("Reshaping", ReshapeCommands.commands())
                .with("Conventions", ConventionCommands.commands())
                .with("Clipboard", ClipboardCommands.commands())
                .with("History", HistoryCommands.commands());
    }
}
