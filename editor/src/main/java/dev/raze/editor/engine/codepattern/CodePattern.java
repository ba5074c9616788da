package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Code with holes, such as {@code assertEquals($want, $got)}, ready for any language, text and thread. */
public final class CodePattern {
    private static final int MAX_BYTES = 4096;

    /** A hole, or two dollar signs that stand for one. */
    static final Pattern HOLE = Pattern.compile("(?:\\$\\$\\$|\\$)([A-Za-z_]\\w*)|(\\${3})(?![${\\d])|\\$\\$");

    /** The one name that may stand for different code each time. */
    private static final String ANY = "_";

    /**
     * A token or a hole of the pattern.
     *
     * @param token null for a hole
     * @param name a hole's index in the names
     * @param isRun whether the hole has three dollar signs
     * @param inList whether it lies directly in round or square brackets, where a line break ends nothing
     * @param node its role in the pattern, if the language gives its operators
     * @param isOneItem whether it closes round brackets that hold one item
     * @param isUnfinished whether it ends the pattern while a bracket is open
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    record Part(
            byte @Nullable [] token,
            int name,
            boolean isRun,
            boolean inList,
            Node node,
            boolean touches,
            boolean startsLine,
            boolean isOneItem,
            boolean followsComma,
            boolean isUnfinished) {
        boolean isSingle() {
            return token == null && !isRun;
        }
    }

    private record Hole(int to, int name, boolean isRun) {}

    private final List<String> names = new ArrayList<>();

    /** By where they start in the code. */
    private final Map<Long, Hole> holes = new HashMap<>();

    /** The source with each {@code $$} replaced by {@code $}. */
    private final byte[] code;

    private final Map<Language, List<Part>> byLanguage = new ConcurrentHashMap<>();
    final boolean ignoresCase;

    /** Throws a {@link Failure} if the source is empty or too long. */
    public CodePattern(String source, boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
        // One character for each byte, so that places in the string are offsets.
        String bytes = new String(Utf8.encode(source.strip()), StandardCharsets.ISO_8859_1);
        if (bytes.isEmpty() || bytes.length() > MAX_BYTES) {
            throw new Failure(
                    bytes.isEmpty()
                            ? "the code pattern is empty"
                            : "a code pattern has at most " + MAX_BYTES + " bytes");
        }
        StringBuilder plain = new StringBuilder();
        Matcher hole = HOLE.matcher(bytes);
        while (hole.find()) {
            String name = nameOf(hole);
            hole.appendReplacement(plain, name == null ? "\\$" : "$0");
            if (name != null) {
                if (!names.contains(name) || name.equals(ANY) || name.isEmpty()) {
                    names.add(name);
                }
                long from = (long) plain.length() - hole.group().length();
                holes.put(
                        from,
                        new Hole(
                                plain.length(),
                                names.lastIndexOf(name),
                                hole.group().startsWith("$$$")));
            }
        }
        code = hole.appendTail(plain).toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A pattern's source for this very code. */
    public static String quote(String code) {
        return code.replace("$", "$$");
    }

    /** The number of a hole, by its name or counted from 1, where 0 is the whole match; or -1. */
    public int group(String name) {
        int number =
                name.matches("\\d{1,4}") ? Integer.parseInt(name) : names.contains(name) ? names.indexOf(name) + 1 : -1;
        return number <= names.size() ? number : -1;
    }

    /** The first of its holes that a text spells as a pattern does, or null. */
    public @Nullable String holeSpelledIn(String text) {
        for (Matcher hole = HOLE.matcher(text); hole.find(); ) {
            if (names.contains(nameOf(hole))) {
                return hole.group();
            }
        }
        return null;
    }

    /** The name of the hole that {@link #HOLE} has found: empty if it has none, and null for a dollar sign. */
    static @Nullable String nameOf(Matcher hole) {
        return hole.group(2) != null ? "" : hole.group(1);
    }

    /** The number of a list hole with no name, counted from 0 among those; or -1. */
    int unnamedGroup(int wanted) {
        return IntStream.rangeClosed(1, names.size())
                .filter(group -> names.get(group - 1).isEmpty())
                .skip(wanted)
                .findFirst()
                .orElse(-1);
    }

    /** Bytes that every match starts with, in any language. There are none if the pattern starts with no word. */
    public byte[] prefix() {
        int end = 0;
        while (end < code.length && Character.isLetterOrDigit(code[end])) {
            end++;
        }
        // A word such as REM starts a comment in a few languages, which then is no part of a match.
        return Arrays.copyOf(code, end);
    }

    /** The longest token that is not in a hole. A text without it has no match, unless it embeds another language. */
    public byte[] longestToken(Language language) {
        byte[] longest = {};
        for (Part part : parts(language)) {
            longest = part.token != null && part.token.length > longest.length ? part.token : longest;
        }
        return longest;
    }

    List<String> names() {
        return names;
    }

    List<Part> parts(Language language) {
        List<Part> parts = byLanguage.get(language);
        if (parts == null) {
            parts = read(language);
            byLanguage.put(language, parts);
        }
        return parts;
    }

    /** Lexes the pattern as code in which each hole is a word. In a string or comment, a hole is only text. */
    private List<Part> read(Language language) {
        byte[] worded = code.clone();
        holes.forEach((from, hole) -> Arrays.fill(worded, from.intValue(), hole.to, (byte) 'x'));
        CodeTokens tokens = new CodeTokens(SyntaxIndex.forScript(language).of(Text.of(worded), Progress.NONE));
        tokens.restart(0, worded.length);
        CodeStructure structure = CodeStructure.of(tokens, language);
        List<Part> parts = new ArrayList<>();
        StringBuilder open = new StringBuilder("{");
        for (int index = 0; tokens.sort(index) != Sort.END; index++) {
            Sort sort = tokens.sort(index);
            if (sort == Sort.OPENER) {
                open.append((char) tokens.symbol(index));
            } else if (sort == Sort.CLOSER && open.length() > 1) {
                open.setLength(open.length() - 1);
            }
            Hole hole = holeAt(tokens, index);
            parts.add(new Part(
                    hole != null ? null : Arrays.copyOfRange(code, (int) tokens.from(index), (int) tokens.to(index)),
                    hole == null ? -1 : hole.name,
                    hole != null && hole.isRun,
                    open.charAt(open.length() - 1) != '{',
                    structure == null ? new Node() : structure.node(index),
                    tokens.touches(index),
                    tokens.startsLine(index),
                    tokens.symbol(index) == ')' && holdsOneItem(tokens, parts, index),
                    sort == Sort.CLOSER && index > 0 && tokens.followsComma(index),
                    open.length() > 1 && tokens.sort(index + 1) == Sort.END));
        }
        if (structure != null) {
            // Reading past the last token completes every node, before other threads see them.
            structure.node(parts.size());
        }
        return parts;
    }

    private static boolean holdsOneItem(CodeTokens tokens, List<Part> parts, int closer) {
        int at = tokens.openerOf(closer) + 1;
        while (at > 0
                && at < closer
                && tokens.symbol(at) != ','
                && !parts.get(at).isRun()) {
            at = tokens.after(at);
        }
        return at == closer;
    }

    private @Nullable Hole holeAt(CodeTokens tokens, int index) {
        long from = tokens.from(index);
        long to = tokens.to(index);
        for (long at = from; at < to && tokens.sort(index) == Sort.WORD; at++) {
            Hole hole = holes.get(at);
            if (hole != null && at == from && hole.to == to) {
                return hole;
            }
            if (hole != null) {
                throw new Failure("the hole $" + names.get(hole.name)
                        + " is only part of a word; put a blank beside it, or write $$ for a dollar sign");
            }
        }
        return null;
    }
}
