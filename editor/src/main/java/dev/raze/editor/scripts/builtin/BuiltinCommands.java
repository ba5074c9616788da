package dev.raze.editor.scripts.builtin;

import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.data.DataCommands;
import dev.raze.editor.scripts.structure.StructureCommands;
import dev.raze.editor.scripts.table.TableCommands;

/** The commands that need no editor. */
public final class BuiltinCommands {
    private BuiltinCommands() {}

    public static Registry standard() {
        return Registry.EMPTY
                .withLazily(before -> before.with("Moving", Motions.commands()))
                .withLazily(before -> before.with("Selecting", SelectionCommands.commands()))
                .withLazily(before -> before.with("Code", StructureCommands.commands()))
                .withLazily(before -> before.with("Many cursors", CursorCommands.commands()))
                .withLazily(before -> before.with("Patterns", PatternCommands.commands()))
                .withLazily(before -> before.with("Typing", TypingCommands.commands()))
                .withLazily(before -> before.with("Lines", LineCommands.commands()))
                .withLazily(before -> before.with("Indenting", IndentCommands.commands()))
                .withLazily(before -> before.with("Reshaping", TransformCommands.commands()))
                .withLazily(before -> before.with("Tables", TableCommands.commands()))
                .withLazily(before -> before.with("Data files", DataCommands.commands()))
                .withLazily(before -> before.with("Merge conflicts", ConflictCommands.commands()))
                .withLazily(before -> before.with("Conventions", ConventionCommands.commands()))
                .withLazily(before -> before.with("Clipboard", ClipboardCommands.commands()))
                .withLazily(before -> before.with("History", HistoryCommands.commands()));
    }
}
