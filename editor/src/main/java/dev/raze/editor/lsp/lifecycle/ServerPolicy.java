package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.config.Settings;

/** The values of the setting {@code language-servers}. */
enum ServerPolicy {
    TRUSTED,
    ALWAYS,
    NEVER;

    static ServerPolicy of(Settings settings) {
        return switch (settings.get(Setting.LANGUAGE_SERVERS)) {
            case "always" -> ALWAYS;
            case "never" -> NEVER;
            default -> TRUSTED;
        };
    }
}
