package dev.raze.editor.engine.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** How names are written, and what a misspelt one was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> all(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(of(constant));
        }
        return names;
    }

    /** The constant with a name, or else a refusal that suggests one. */
    public static <E extends Enum<E>> E constant(String kind, String name, E[] constants) {
        List<String> names = all(constants);
        if (!names.contains(name)) {
            throw new IllegalArgumentException(unknown(kind, name, names));
        }
        return constants[names.indexOf(name)];
    }

    /** As in "unknown setting 'tabwidth' (did you mean 'tab-width'?)". */
    public static String unknown(String kind, String name, Collection<String> known) {
        String hint = "";
        int least = Math.min(2 + name.length() / 4, name.length());
        for (String candidate : known) {
            int distance = distance(name.toLowerCase(Locale.ROOT), candidate);
            if (distance < least) {
                least = distance;
                hint = " (did you mean '" + candidate + "'?)";
            }
        }
        return "unknown " + kind + " '" + name + "'" + hint;
    }

    /** How many characters must be inserted, removed or changed to make one the other. */
    public static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
