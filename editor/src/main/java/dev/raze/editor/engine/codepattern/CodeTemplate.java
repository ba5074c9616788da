package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;

/** Code to write in place of a pattern's matches, with the pattern's holes. Any thread may use it. */
public final class CodeTemplate {
    /** Stands for a hole while the template is read as code. */
    private static final String WORD = "xx";

    /** A hole's place: whether it is a token of its own, the operators beside it, and whether brackets enclose it. */
    record Place(boolean isToken, Neighbours neighbours, boolean inList) {}

    /** The template as one language reads it. */
    record Reading(List<Place> places, boolean isExpression, List<Operator> operators) {}

    /** One before each hole and one after the last. A tab at the start of a line is a level of indentation. */
    final List<String> strings = new ArrayList<>();

    final List<Integer> groups = new ArrayList<>();
    private final Map<Language, Reading> readings = new ConcurrentHashMap<>();

    /** Throws a {@link Failure} if the source has a hole that the pattern lacks. */
    public CodeTemplate(CodePattern pattern, String source) {
        StringBuilder string = new StringBuilder();
        Matcher hole = CodePattern.HOLE.matcher(withTabs(source));
        int unnamed = 0;
        while (hole.find()) {
            String name = CodePattern.nameOf(hole);
            hole.appendReplacement(string, name == null ? "\\$" : "");
            if (name != null) {
                int group =
                        name.isEmpty() ? pattern.unnamedGroup(unnamed++) : name.equals("_") ? -1 : pattern.group(name);
                if (group < 0) {
                    throw new Failure(
                            "the pattern has no hole " + hole.group() + " to write (write $$ for a dollar sign)");
                }
                groups.add(group);
                strings.add(string.toString());
                string.setLength(0);
            }
        }
        strings.add(hole.appendTail(string).toString());
    }

    /** Whether it has indented lines, and so needs to know the text's indentation. */
    public boolean isIndented() {
        return strings.stream().anyMatch(string -> string.contains("\n\t"));
    }

    /**
     * What replaces the match that a matcher has just found.
     *
     * @param level one level of the text's indentation
     */
    public String write(CodeMatcher match, String level, Ending ending) {
        return new TemplateWriter(this, readings.computeIfAbsent(match.language, this::read), match, level, ending)
                .write();
    }

    /** A source that starts with a line break is a block, whose common indentation does not count. */
    private static String withTabs(String source) {
        boolean isBlock = source.matches("(?s)[ \t]*\n.*");
        List<String> lines = (isBlock ? source.stripTrailing().stripIndent().stripLeading() : source)
                .lines()
                .toList();
        int unit = lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .mapToInt(CodeTemplate::spacesAtStart)
                .filter(spaces -> spaces > 0)
                .min()
                .orElse(1);
        List<String> tabbed = new ArrayList<>();
        for (String line : lines) {
            int levels = tabbed.isEmpty() ? 0 : spacesAtStart(line) / unit;
            tabbed.add("\t".repeat(levels) + line.substring(levels * unit));
        }
        return String.join("\n", tabbed) + (!isBlock && source.endsWith("\n") ? "\n" : "");
    }

    private static int spacesAtStart(String line) {
        int spaces = 0;
        while (line.startsWith(" ", spaces)) {
            spaces++;
        }
        return spaces;
    }

    private Reading read(Language language) {
        Text text = Text.of(String.join(WORD, strings));
        CodeTokens tokens = new CodeTokens(SyntaxIndex.forScript(language).of(text, Progress.NONE));
        tokens.restartAt(0, text.length());
        CodeStructure code = CodeStructure.of(tokens, language);
        Place inText = new Place(false, Neighbours.NONE, false);
        if (!(code instanceof ExpressionReader)) {
            return new Reading(Collections.nCopies(groups.size(), inText), false, List.of());
        }
        List<Place> places = new ArrayList<>();
        long offset = 0;
        int index = 0;
        for (String before : strings.subList(0, groups.size())) {
            offset += Utf8.encode(before).length;
            while (tokens.sort(index) != Sort.END && tokens.from(index) < offset) {
                index++;
            }
            boolean isToken = tokens.is(index, WORD) && tokens.from(index) == offset;
            places.add(
                    isToken ? new Place(true, Neighbours.of(code, index, index + 1), code.node(index).inList) : inText);
            offset += WORD.length();
        }
        int end = code.longest(0);
        boolean isExpression = end > 0 && tokens.sort(end) == Sort.END;
        return new Reading(places, isExpression, Neighbours.operatorsIn(code, 0, end));
    }
}
