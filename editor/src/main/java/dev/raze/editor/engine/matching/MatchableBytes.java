package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.matching.RegexNode.Group;
import dev.raze.editor.engine.matching.RegexNode.Opaque;
import dev.raze.editor.engine.matching.RegexNode.Repeat;
import dev.raze.editor.engine.matching.RegexNode.Single;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which bytes the parts of a regex can match: exactly for ASCII, and perhaps too many beyond ASCII. */
final class MatchableBytes {
    private final Map<String, ByteSet> known = new ConcurrentHashMap<>();

    /** Adds the bytes that a match of a node may hold, or only those it may start with. */
    void collect(RegexNode node, boolean onlyFirst, ByteSet into) {
        if (node instanceof Single single) {
            into.add(of(single));
        } else if (node instanceof Opaque) {
            into.addAll();
        } else if (node instanceof Repeat repeat) {
            collect(repeat.body(), onlyFirst, into);
        } else if (node instanceof Group group && !group.looksAround()) {
            for (List<RegexNode> alternative : group.alternatives()) {
                for (RegexNode part : alternative) {
                    collect(part, onlyFirst, into);
                    if (onlyFirst && !part.mayBeEmpty()) {
                        break;
                    }
                }
            }
        }
    }

    ByteSet of(Single single) {
        String key = single.flags() + single.source();
        ByteSet set = known.get(key);
        if (set == null) {
            set = tryEach(single);
            known.put(key, set);
        }
        return set;
    }

    private static ByteSet tryEach(Single single) {
        ByteSet set = new ByteSet();
        boolean exact = single.literal() != Single.NO_LITERAL && (single.flags() & Pattern.CASE_INSENSITIVE) == 0;
        if (exact && single.literal() < ByteSet.ASCII) {
            return set.add(single.literal());
        }
        char[] ascii = new char[ByteSet.ASCII];
        for (char value = 0; value < ascii.length; value++) {
            ascii[value] = value;
        }
        Matcher matcher = Pattern.compile(single.source(), single.flags()).matcher(new String(ascii));
        while (matcher.find()) {
            set.add(matcher.start());
        }
        return set.addBeyondAscii();
    }
}
