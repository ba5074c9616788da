package dev.raze.editor.engine.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the built-in language files. The TOML library takes a third of a second to load, which every script would pay.
 * This knows only the part of TOML that those files use, and checks nothing; a test compares its results with the
 * library's.
 */
final class FastTomlParser {
    private final String text;
    private int at;

    private FastTomlParser(String text) {
        this.text = text;
    }

    static Map<String, Object> parse(String text) {
        return new FastTomlParser(text).file();
    }

    private Map<String, Object> file() {
        Map<String, Object> root = new LinkedHashMap<>();
        Map<String, Object> table = root;
        while (hasMore()) {
            if (skip("[")) {
                table = new LinkedHashMap<>();
                root.put(upTo("]"), table);
            } else {
                table.put(upTo(" ="), value());
            }
        }
        return root;
    }

    private Object value() {
        hasMore();
        if (skip("[")) {
            List<Object> list = new ArrayList<>();
            while (hasMore() && !skip("]")) {
                list.add(value());
            }
            return list;
        }
        if (skip("{")) {
            Map<String, Object> table = new LinkedHashMap<>();
            while (hasMore() && !skip("}")) {
                table.put(upTo(" ="), value());
            }
            return table;
        }
        for (String quote : List.of("'''", "\"\"\"", "'", "\"")) {
            if (skip(quote)) {
                skip("\n");
                String string = upTo(quote);
                // A long string may end with its own quote.
                return quote.length() > 1 && skip(quote.substring(2)) ? string + quote.charAt(0) : string;
            }
        }
        int start = at;
        while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        String word = text.substring(start, at);
        return word.equals("true") || word.equals("false") ? (Object) word.equals("true") : Long.valueOf(word);
    }

    /** Passes blanks, commas and comments. */
    private boolean hasMore() {
        while (at < text.length()) {
            if (skip("#")) {
                upTo("\n");
            } else if (text.charAt(at) <= ' ' || text.charAt(at) == ',') {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private String upTo(String end) {
        String before = text.substring(at, text.indexOf(end, at));
        at += before.length() + end.length();
        return before;
    }
}
