package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path as a script gives it, such as {@code jobs.build.steps[0].uses}, which may fit several places. */
final class KeyQuery {
    static final int NO_FIT = -1;

    private static final Pattern STEP = Pattern.compile(
            "\\[(?<index>\\d{1,18})]|(?:^|(?<!^)\\.)(?:\"(?<quoted>(?:[^\"\\\\]|\\\\.)*+)\"|(?<bare>[^.\\[\\]\"]+))");

    /** A name, or else an index. */
    private record Step(@Nullable String name, long index) {}

    private final List<Step> steps = new ArrayList<>();
    private final DataFormat format;

    KeyQuery(String source, DataFormat format) {
        this.format = format;
        Matcher step = STEP.matcher(source).useAnchoringBounds(false).useTransparentBounds(true);
        for (int at = 0; at < source.length() || steps.isEmpty(); at = step.end()) {
            if (!step.region(at, source.length()).lookingAt()) {
                throw new Failure("'" + source + "' is not a path such as 'a.b[0].\"c.d\"'");
            }
            if (step.group("index") != null) {
                steps.add(new Step(null, Long.parseLong(step.group("index"))));
            } else if (step.group("quoted") != null) {
                steps.add(new Step(QuotedStrings.unescape(step.group("quoted")), KeyPath.NO_INDEX));
            } else {
                addBare(step.group("bare"));
            }
            // An attribute may follow an index without a dot, as it may a name.
            if (format == DataFormat.XML && source.startsWith("]@", step.end() - 1)) {
                addBare(source.substring(step.end()));
                break;
            }
        }
    }

    private void addBare(String bare) {
        for (String name : format == DataFormat.XML ? bare.split("(?=@)", -1) : new String[] {bare}) {
            steps.add(new Step(name, KeyPath.NO_INDEX));
        }
    }

    int size() {
        return steps.size();
    }

    /** How many of the steps lead to a path, or {@link #NO_FIT}. */
    int stepsTo(KeyPath path) {
        KeyPath parent = path.parent();
        if (parent == null) {
            return 0;
        }
        int done = stepsTo(parent);
        if (done == NO_FIT || done == size()) {
            return NO_FIT;
        }
        String name = path.name();
        if (name == null) {
            return steps.get(done).index == path.index() ? done + 1 : NO_FIT;
        }
        done = afterName(done, name);
        if (done == NO_FIT || done == size() || path.index() == KeyPath.NO_INDEX || steps.get(done).name != null) {
            return done;
        }
        return steps.get(done).index == path.index() ? done + 1 : NO_FIT;
    }

    private int afterName(int from, String name) {
        if (name.equals(steps.get(from).name)) {
            return from + 1;
        }
        for (int to = from + 2; format.joinsNames() && to <= size(); to++) {
            if (name.equals(joined(from, to))) {
                return to;
            }
        }
        return NO_FIT;
    }

    /** The one key that remains after some steps, or null if what remains is more, or an index. */
    @Nullable
    String lastKeyAfter(int done) {
        return format.isFlat() ? joined(done, size()) : done == size() - 1 ? steps.get(done).name : null;
    }

    /** Some steps as a path with no quotes. */
    String joined(int from, int to) {
        StringBuilder joined = new StringBuilder();
        for (Step step : steps.subList(from, to)) {
            joined.append(step.name == null ? "[" + step.index + "]" : joined.isEmpty() ? step.name : "." + step.name);
        }
        return joined.toString();
    }
}
