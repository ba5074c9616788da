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
import org.jspecify.annotations.Nullable;

/** Code with holes, such as {@code assertEquals($want, $got)}, ready for any language, text and thread. */
public final class CodePattern {
    private static final int MAX_BYTES = 4096;

    /** A hole, or two dollar signs that stand for one. */
    private static final Pattern HOLE = Pattern.compile("(?:\\$\\$\\$|\\$)([A-Za-z_]\\w*)|\\$\\$");

    /** The one name that may stand for different code each time. */
    private static final String ANY = "_";

    /**
     * A token or a hole of the pattern.
     *
     * @param token null for a hole
     * @param name a hole's index in the names
     * @param isRun whether the hole has three dollar signs
     * @param inList whether it lies directly in round or square brackets, where a line break ends nothing
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
    record Part(byte @Nullable [] token, int name, boolean isRun, boolean inList) {}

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
            String name = hole.group(1);
            hole.appendReplacement(plain, name == null ? "\\$" : "$0");
            if (name != null) {
                if (!names.contains(name) || name.equals(ANY)) {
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
        List<Part> parts = new ArrayList<>();
        StringBuilder open = new StringBuilder("{");
        for (int index = 0; tokens.sort(index) != Sort.END; index++) {
            Sort sort = tokens.sort(index);
            if (sort == Sort.OPENER) {
                open.append((char) tokens.symbol(index));
            } else if (sort == Sort.CLOSER && open.length() > 1) {
                open.setLength(open.length() - 1);
            }
            parts.add(part(tokens, index, open.charAt(open.length() - 1) != '{'));
        }
        return parts;
    }

    private Part part(CodeTokens tokens, int index, boolean inList) {
        long from = tokens.from(index);
        long to = tokens.to(index);
        for (long at = from; at < to && tokens.sort(index) == Sort.WORD; at++) {
            Hole hole = holes.get(at);
            if (hole != null && at == from && hole.to == to) {
                return new Part(null, hole.name, hole.isRun, inList);
            }
            if (hole != null) {
                throw new Failure("the hole $" + names.get(hole.name)
                        + " is only part of a word; put a blank beside it," + " or write $$ for a dollar sign");
            }
        }
        return new Part(Arrays.copyOfRange(code, (int) from, (int) to), -1, false, inList);
    }
}
