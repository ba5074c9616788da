package dev.raze.editor.workbench.config;

/** What one level of indentation is made of. */
public enum IndentStyle {
    /** Whatever the file uses already. */
    AUTO,
    TABS,
    SPACES
}
