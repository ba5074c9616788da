package dev.raze.editor.features.completion;

import dev.raze.editor.engine.text.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads snippets, such as {@code max(${1:a}, ${2:b})$0}. What is not well formed is taken as text. */
final class SnippetParser {
    private static final int DEEPEST = 32;
    private static final String NAME = "(\\d{1,6}|[A-Za-z_]\\w*+)";
    private static final Pattern BARE = Pattern.compile("\\$" + NAME);
    private static final Pattern OPENING = Pattern.compile("\\$\\{" + NAME + "([}:|/])");

    sealed interface Part {}

    record Literal(String text) implements Part {}

    /** A stop, whose name is a number, or a variable; with its default. */
    record Reference(
            String name, List<Part> content, @Nullable SnippetTransform transform) implements Part {
        boolean isStop() {
            return Character.isDigit(name.charAt(0));
        }
    }

    private final String source;
    private int at;

    private SnippetParser(String source) {
        this.source = source;
    }

    static List<Part> parse(String source) {
        return new SnippetParser(Ending.LF.applyTo(source)).readUntil("", 0);
    }

    /** Reads up to one of some marks that is not escaped, or to the end. */
    private List<Part> readUntil(String marks, int depth) {
        List<Part> parts = new ArrayList<>();
        while (at < source.length() && marks.indexOf(source.charAt(at)) < 0) {
            Reference reference = source.charAt(at) == '$' && depth < DEEPEST ? readReference(depth) : null;
            parts.add(reference != null ? reference : readCharacter("$}\\" + marks));
        }
        return parts;
    }

    private Literal readCharacter(String escapable) {
        if (source.charAt(at) == '\\' && at + 1 < source.length() && escapable.indexOf(source.charAt(at + 1)) >= 0) {
            at++;
        }
        String character = Character.toString(source.codePointAt(at));
        at += character.length();
        return new Literal(character);
    }

    private @Nullable Reference readReference(int depth) {
        Matcher start = OPENING.matcher(source).region(at, source.length());
        if (!start.lookingAt() && !start.usePattern(BARE).lookingAt()) {
            return null;
        }
        at = start.end();
        String name = start.group(1);
        String kind = start.groupCount() == 1 ? "}" : start.group(2);
        if (kind.equals("}")) {
            return new Reference(name, List.of(), null);
        }
        if (kind.equals("/")) {
            return new Reference(
                    name,
                    List.of(),
                    new SnippetTransform(readPast('/', false), readPast('/', true), readPast('}', false)));
        }
        // Of several choices, the first is the default.
        List<Part> content = kind.equals(":") ? readUntil("}", depth + 1) : readUntil(",|", DEEPEST);
        readPast('}', false);
        return new Reference(name, content, null);
    }

    /** What comes before a mark, with its escapes. In a format, the mark may stand inside a group's braces. */
    private String readPast(char mark, boolean isFormat) {
        int from = at;
        for (boolean inGroup = false; at < source.length() && (inGroup || source.charAt(at) != mark); at++) {
            inGroup = inGroup ? source.charAt(at) != '}' : isFormat && source.startsWith("${", at);
            at += source.charAt(at) == '\\' ? 1 : 0;
        }
        int to = Math.min(at, source.length());
        at = Math.min(to + 1, source.length());
        return source.substring(from, to);
    }
}
