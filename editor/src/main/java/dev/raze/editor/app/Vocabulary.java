package dev.raze.editor.app;

import dev.raze.editor.command.Registry;
import dev.raze.editor.script.Scripts;

/** Every command: those that scripts have, and the editor's own. */
public final class Vocabulary {
    private static final Registry REGISTRY = Scripts.registry()
            .with("Files", FileCommands.commands())
            .with("Searching", SearchCommands.commands())
            .with("Keys and scrolling", KeyCommands.commands())
            .with("Buffers and splits", PaneCommands.commands())
            .with("Recording", RecordingCommands.commands())
            .with("Versions and changes", VersionCommands.commands())
            .with("Settings and help", SettingCommands.commands());

    private Vocabulary() {}

    public static Registry registry() {
        return REGISTRY;
    }
}
