package dev.raze.editor.workbench.config;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.Indentation;

/**
 * Decides how a buffer is indented: as the settings say, or else as its text is, or else as is usual in its language.
 *
 * @param settings with the language's and the project's laid over them
 */
public record IndentChooser(Text text, Language language, Settings settings, EditorConfig project) {
    /** Only a command can ask for spaces where they would break the file. */
    public IndentLevel choose(boolean sizeIsGiven, boolean byCommand) {
        Indentation sample = new Indentation(text);
        String found = sample.unit();
        boolean needsTabs = sample.needsTabs(language);
        boolean tabs =
                switch (settings.indentStyle()) {
                    case AUTO -> "\t".equals(sample.unitFor(language));
                    case TABS -> true;
                    case SPACES -> needsTabs && !byCommand;
                };
        boolean fills = tabs && !needsTabs && project.fillsWithTabs();
        String spaces = sizeIsGiven || found == null || found.equals("\t") ? " ".repeat(settings.indentSize()) : found;
        return new IndentLevel(tabs && !fills ? "\t" : spaces, settings.tabWidth(), fills);
    }
}
