package dev.raze.editor.storage.project;

import dev.raze.editor.storage.repository.PathPattern;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern for files, with {@code * ? [a-z] ** {a,b}}. Without a slash it matches a file's name, and with one its path
 * from the folder being walked.
 */
public final class Glob {
    private static final int MAX_ALTERNATIVES = 1000;

    private final List<PathPattern> alternatives = new ArrayList<>();

    /**
     * Parses a glob.
     *
     * @throws IllegalArgumentException with a message for the user, if it is malformed
     */
    public static Glob of(String glob) {
        try {
            return new Glob(glob);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("bad glob '" + glob + "': " + e.getMessage(), e);
        }
    }

    private Glob(String glob) {
        List<String> patterns = new ArrayList<>(List.of(glob));
        while (!patterns.isEmpty()) {
            String pattern = patterns.remove(patterns.size() - 1);
            if (!expandFirstBraces(pattern, patterns)) {
                alternatives.add(new PathPattern(pattern.startsWith("./") ? pattern.substring(1) : pattern));
            }
            if (patterns.size() + alternatives.size() > MAX_ALTERNATIVES) {
                throw new IllegalArgumentException("more than " + MAX_ALTERNATIVES + " alternatives");
            }
        }
    }

    /** Whether a relative path, with {@code /} between its names, matches. */
    public boolean matches(String path) {
        for (PathPattern alternative : alternatives) {
            if (alternative.matches(path)) {
                return true;
            }
        }
        return false;
    }

    private static boolean expandFirstBraces(String pattern, List<String> expansions) {
        List<Integer> cuts = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '[') {
                i = Math.max(i, pattern.indexOf(']', i + 2));
            } else if ((c == '{' && ++depth == 1) || (c == ',' && depth == 1)) {
                cuts.add(i);
            } else if (c == '}' && depth > 0 && --depth == 0) {
                cuts.add(i);
                String head = pattern.substring(0, cuts.get(0));
                for (int k = 1; k < cuts.size(); k++) {
                    String choice = pattern.substring(cuts.get(k - 1) + 1, cuts.get(k));
                    expansions.add(head + choice + pattern.substring(i + 1));
                }
                return true;
            }
        }
        if (depth > 0) {
            throw new IllegalArgumentException("'{' is not closed");
        }
        return false;
    }
}
