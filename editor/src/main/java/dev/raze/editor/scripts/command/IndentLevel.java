package dev.raze.editor.scripts.command;

/**
 * One level of indentation, and how to add it to a line's indentation or take it off.
 *
 * @param unit a tab, or some spaces
 * @param fillsWithTabs whether a unit of spaces gives only the width, and indentation is as many tabs as fit in it
 */
public record IndentLevel(String unit, int tabWidth, boolean fillsWithTabs) {
    /** What the conventions say, or else what the text does. */
    public static IndentLevel of(State state) {
        Conventions conventions = state.conventions();
        String chosen = conventions.indent();
        return new IndentLevel(
                chosen != null ? chosen : Indentation.detectForScript(state.text()),
                conventions.tabWidth(),
                conventions.fillsWithTabs());
    }

    /** In columns. */
    public int width() {
        return columns(unit);
    }

    /** How wide some blanks are at the start of a line. */
    public int columns(String indentation) {
        int columns = 0;
        for (int i = 0; i < indentation.length(); i++) {
            columns += indentation.charAt(i) == '\t' ? tabWidth - columns % tabWidth : 1;
        }
        return columns;
    }

    public String deeper(String indentation) {
        return fillsWithTabs ? filled(columns(indentation) + width()) : indentation + unit;
    }

    public String shallower(String indentation) {
        int wanted = Math.max(0, columns(indentation) - width());
        if (fillsWithTabs) {
            return filled(wanted);
        }
        int end = indentation.length();
        while (columns(indentation.substring(0, end)) > wanted) {
            end--;
        }
        String kept = indentation.substring(0, end);
        return kept + " ".repeat(wanted - columns(kept));
    }

    /** Indentation of a given width, as tabs and then spaces. */
    public String filled(int columns) {
        return "\t".repeat(columns / tabWidth) + " ".repeat(columns % tabWidth);
    }
}
