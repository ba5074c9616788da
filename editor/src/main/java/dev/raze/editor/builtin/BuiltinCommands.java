package dev.raze.editor.builtin;

import dev.raze.editor.command.Registry;
import dev.raze.editor.structure.StructureCommands;

/** The commands that need no editor. */
public final class BuiltinCommands {
    private BuiltinCommands() {}

    public static Registry standard() {
        return Registry.EMPTY
                .with("Moving", Motions.commands())
                .with("Selecting", SelectionCommands.commands())
                .with("Code", StructureCommands.commands())
                .with("Many cursors", CursorCommands.commands())
                .with("Patterns", PatternCommands.commands())
                .with("Typing", TypingCommands.commands())
                .with("Lines", LineCommands.commands())
                .with("Indenting", IndentCommands.commands())
                .with("Reshaping", TransformCommands.commands())
                .with("Merge conflicts", ConflictCommands.commands())
                .with("Conventions", ConventionCommands.commands())
                .with("Clipboard", ClipboardCommands.commands())
                .with("History", HistoryCommands.commands());
    }
}
