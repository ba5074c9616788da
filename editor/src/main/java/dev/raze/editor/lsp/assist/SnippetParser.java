package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the protocol's snippets, such as {@code max(${1:a}, ${2:b})$0}. What is not well formed is taken as text. */
final class SnippetParser {
    private static final int DEEPEST = 32;
    /** A longer placeholder is not repeated, or placeholders that repeat each other could double without end. */
    private static final int LONGEST_REPEATED = 1000;

    private static final String NAME = "(\\d{1,6}|[A-Za-z_]\\w*+)";
    private static final Pattern BARE = Pattern.compile("\\$" + NAME);
    private static final Pattern OPENING = Pattern.compile("\\$\\{" + NAME + "([}:|/])");

    private final String source;
    private final UnaryOperator<String> layout;
    private final Map<String, String> variables;
    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, List<Selection>> stops = new TreeMap<>();
    private final Map<Integer, String> placeholders = new HashMap<>();
    private int at;
    private long bytes;

    private SnippetParser(String source, UnaryOperator<String> layout, Map<String, String> variables) {
        this.source = source;
        this.layout = layout;
        this.variables = variables;
    }

    /** The layout gives what is written for each character, such as a line ending with its indentation for LF. */
    static Snippet parse(String source, UnaryOperator<String> layout, Map<String, String> variables) {
        SnippetParser parser = new SnippetParser(Ending.LF.applyTo(source), layout, variables);
        parser.readUntil("", 0);
        List<Selection> last = parser.stops.remove(0);
        List<List<Selection>> stops = new ArrayList<>(parser.stops.values());
        stops.add(last == null ? List.of(Selection.at(parser.bytes)) : last);
        return new Snippet(parser.text.toString(), stops);
    }

    /** Reads up to one of some marks that is not escaped, or to the end. */
    private void readUntil(String marks, int depth) {
        while (at < source.length() && marks.indexOf(source.charAt(at)) < 0) {
            if (source.charAt(at) == '$' && depth < DEEPEST && readReference(depth)) {
                continue;
            }
            if (source.charAt(at) == '\\'
                    && at + 1 < source.length()
                    && ("$}\\" + marks).indexOf(source.charAt(at + 1)) >= 0) {
                at++;
            }
            String character = Character.toString(source.codePointAt(at));
            at += character.length();
            write(layout.apply(character));
        }
    }

    /** Reads a tab stop or a variable, and says whether there was one. */
    private boolean readReference(int depth) {
        Matcher start = OPENING.matcher(source).region(at, source.length());
        if (!start.lookingAt() && !start.usePattern(BARE).lookingAt()) {
            return false;
        }
        at = start.end();
        String name = start.group(1);
        String kind = start.groupCount() == 1 ? "}" : start.group(2);
        long from = bytes;
        int fromChar = text.length();
        switch (kind) {
            case ":" -> readUntil("}", depth + 1);
            case "|" -> readUntil(",|", DEEPEST);
            default -> {}
        }
        if (!kind.equals("}")) {
            skipPastClose();
        }
        if (Character.isDigit(name.charAt(0))) {
            int number = Integer.parseInt(name);
            if (bytes == from) {
                write(placeholders.getOrDefault(number, ""));
            } else if (bytes - from <= LONGEST_REPEATED) {
                placeholders.putIfAbsent(number, text.substring(fromChar));
            }
            stops.computeIfAbsent(number, unused -> new ArrayList<>()).add(Selection.of(from, bytes));
        } else if (variables.containsKey(name) || bytes == from) {
            text.setLength(fromChar);
            bytes = from;
            write(variables.getOrDefault(name, name.startsWith("TM_") ? "" : name));
        }
        return true;
    }

    /** Passes over the other choices, or a transformation, and the closing brace. */
    private void skipPastClose() {
        for (int open = 1; at < source.length() && open > 0; at++) {
            switch (source.charAt(at)) {
                case '\\' -> at++;
                case '{' -> open++;
                case '}' -> open--;
                default -> {}
            }
        }
    }

    private void write(String more) {
        text.append(more);
        bytes += Utf8.encode(more).length;
    }
}
