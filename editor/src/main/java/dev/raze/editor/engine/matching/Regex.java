package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.RegexNode.Anchor;
import dev.raze.editor.engine.matching.RegexNode.Group;
import dev.raze.editor.engine.matching.RegexNode.Repeat;
import dev.raze.editor.engine.matching.RegexNode.Single;
import dev.raze.editor.engine.matching.RegexParser.Parsed;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A user's regex, and the {@link Pattern}s that carry it out: one {@link RegexTranslator} for each kind of window. */
final class Regex {
    private final Parsed parsed;
    private final int flags;
    private final MatchableBytes matchable = new MatchableBytes();
    private final @Nullable Prefilter prefilter;
    private final @Nullable Single leadingRun;
    private final boolean startsLine;

    /** The variant flags that affect this regex's translation. */
    private final int relevant;

    private final AtomicReferenceArray<@Nullable Pattern> patterns =
            new AtomicReferenceArray<>(RegexTranslator.VARIANTS);

    Regex(String source, boolean ignoreCase) {
        flags = Pattern.UNIX_LINES
                | Pattern.UNICODE_CHARACTER_CLASS
                | Pattern.UNICODE_CASE
                | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        parsed = RegexParser.parse(inJavasSyntax(source), flags);
        List<RegexNode> sequence = new ArrayList<>();
        flatten(parsed.root(), sequence);
        // \G holds where the search resumes, so that must not be anywhere else.
        prefilter = uses("\\G") ? null : new PrefilterChooser(matchable, spansLines()).in(sequence);
        startsLine = !spansLines()
                && !sequence.isEmpty()
                && sequence.get(0) instanceof Anchor anchor
                && anchor.source().equals("^");
        leadingRun = parsed.refersBack() || uses("\\G") ? null : leadingRun(sequence);
        relevant = RegexTranslator.ASCII
                | RegexTranslator.OPEN_ENDED
                | (leadingRun != null ? RegexTranslator.LONG : 0)
                | (uses("\\A") ? RegexTranslator.FIRST_LINE : 0)
                | (uses("\\z") || uses("\\Z") ? RegexTranslator.LAST_LINE : 0);
    }

    boolean spansLines() {
        return parsed.namesEnding();
    }

    boolean testsPlaceInText() {
        return uses("\\A") || uses("\\z") || uses("\\Z") || uses("\\G");
    }

    /** Whether no text could make a match hold a character, as with {@code /^/}. */
    boolean matchesOnlyPositions() {
        return !parsed.root().takesText();
    }

    @Nullable
    Prefilter prefilter() {
        return prefilter;
    }

    /** Whether a line can match only at its start. */
    boolean startsLine() {
        return startsLine;
    }

    int relevant() {
        return relevant;
    }

    /** The number of the group with this name or number, or -1. */
    int group(String name) {
        if (name.matches("[0-9]{1,9}")) {
            return Integer.parseInt(name) <= parsed.groups() ? Integer.parseInt(name) : -1;
        }
        return parsed.names().getOrDefault(RegexDialect.groupName(name), -1);
    }

    Pattern pattern(int variant) {
        Pattern pattern = patterns.get(variant);
        if (pattern == null) {
            pattern = compile(new RegexTranslator(variant, spansLines(), matchable).of(parsed.root(), leadingRun));
            patterns.set(variant, pattern);
        }
        return pattern;
    }

    private boolean uses(String anchor) {
        return parsed.anchors().contains(anchor);
    }

    /** Most regexes are Java's as they stand, and so start sooner. */
    private String inJavasSyntax(String source) {
        if (!source.contains(":]") && !source.contains(".]]") && !source.contains("=]]")) {
            try {
                compile(source);
                return source;
            } catch (Failure notJava) {
                // It may be in the syntax of sed, perl or Python, which is tried next.
            }
        }
        String rewritten = RegexDialect.toJava(source);
        compile(rewritten);
        return rewritten;
    }

    private Pattern compile(String source) {
        try {
            // With an empty group first, Pattern builds no Boyer-Moore table, which takes quadratic time.
            return Pattern.compile(source.length() > 1000 ? "(?:)" + source : source, flags);
        } catch (PatternSyntaxException e) {
            String cause = e.getDescription();
            cause = cause.startsWith("Unexpected internal") ? "Unescaped trailing backslash" : cause;
            // The index is off after \Q and after a character beyond the BMP.
            if (cause.startsWith("Illegal/unsupported escape") && e.getPattern().startsWith("\\K", e.getIndex() - 1)) {
                cause = "Unknown escape \\K; use a look-behind, (?<=...)";
            }
            throw new Failure("bad regex: " + Character.toLowerCase(cause.charAt(0)) + cause.substring(1));
        }
    }

    private static void flatten(RegexNode node, List<RegexNode> into) {
        if (node instanceof Group group && group.isSequence()) {
            for (RegexNode part : group.alternatives().get(0)) {
                flatten(part, into);
            }
        } else {
            into.add(node);
        }
    }

    /** The set that a sequence starts by repeating without end, as {@code .*} and {@code \s+} do. */
    private static @Nullable Single leadingRun(List<RegexNode> sequence) {
        return !sequence.isEmpty()
                        && sequence.get(0) instanceof Repeat repeat
                        && repeat.endless()
                        && repeat.body() instanceof Single single
                ? single
                : null;
    }
}
