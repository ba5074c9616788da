package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pattern rules done the slow, plain way: the whole text as a string, and the regex tried at each character. */
final class Naive {
    private final Pattern pattern;
    private final boolean spansLines;
    private final String chars;

    /** The byte offset of each character, and of the end. */
    private final List<Integer> offsets = new ArrayList<>();

    record Found(Match match, Match firstGroup) {}

    Naive(String regex, boolean ignoreCase, byte[] bytes) {
        spansLines = regex.contains("\\n") || regex.contains("(?s");
        int flags = Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        String source = spansLines ? "(?m)" + regex.replace("$", "(?:$(?!\\z(?<=\\n)))") : regex;
        pattern = Pattern.compile(source + "(?x)#🍕", flags);
        String decoded = Utf8.decode(bytes);
        chars = decoded.replace("\r\n", "\n").replace('\r', '\n');
        int offset = 0;
        for (int at = 0; at < decoded.length(); ) {
            int codePoint = decoded.codePointAt(at);
            boolean crlf = decoded.startsWith("\r\n", at);
            offsets.add(offset);
            if (Character.charCount(codePoint) == 2) {
                offsets.add(-1);
            }
            offset += crlf ? 2 : Utf8.length(codePoint);
            at += crlf ? 2 : Character.charCount(codePoint);
        }
        offsets.add(offset);
    }

    List<Integer> boundaries() {
        return offsets.stream().filter(offset -> offset >= 0).toList();
    }

    List<Found> in(long from, long to) {
        List<Found> found = new ArrayList<>();
        int end = offsets.indexOf((int) to);
        int previousEnd = -1;
        for (int at = offsets.indexOf((int) from); at <= end; at++) {
            int lineStart = chars.lastIndexOf('\n', at - 1) + 1;
            if (offsets.get(at) < 0 || (at == end && at == lineStart)) {
                continue;
            }
            int ending = chars.indexOf('\n', at);
            int base = spansLines ? 0 : lineStart;
            int stop = spansLines || ending < 0 ? chars.length() : ending;
            Matcher matcher = pattern.matcher(chars.substring(base, stop))
                    .useTransparentBounds(true)
                    .useAnchoringBounds(false)
                    .region(at - base, Math.min(end, stop) - base);
            if (matcher.lookingAt() && base + matcher.end() != previousEnd) {
                boolean grouped = matcher.groupCount() > 0 && matcher.start(1) >= 0;
                found.add(new Found(group(matcher, 0, base), grouped ? group(matcher, 1, base) : new Match(0, 0)));
                previousEnd = base + matcher.end();
                at = Math.max(at, previousEnd - 1);
            }
        }
        return found;
    }

    private Match group(Matcher matcher, int group, int base) {
        return new Match(offsets.get(base + matcher.start(group)), offsets.get(base + matcher.end(group)));
    }
}
