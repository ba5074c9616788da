package dev.raze.editor.features.session;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.state.LineEscapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;

/** A session as lines of text. docs/formats.md describes them. */
final class SessionFormat {
    private static final String NAME = "raze-session";
    private static final int VERSION = 1;
    private static final int DEEPEST_SPLIT = 100;

    private SessionFormat() {}

    static String write(Session session) {
        StringBuilder text = new StringBuilder(NAME + " " + VERSION + "\n");
        session.files().forEach(place -> addPlace(text, "file", place));
        addLayout(text, session.layout());
        return text.append("focus ").append(session.focused()).append('\n').toString();
    }

    /** Throws a {@link Failure} if the text is damaged, or from a later release. */
    static Session read(String text) {
        Deque<String> lines = new ArrayDeque<>(text.lines().toList());
        try {
            if (Integer.parseInt(take(lines, NAME)[1]) > VERSION) {
                throw new Failure("it was stored by a later raze");
            }
            List<Session.Place> files = new ArrayList<>();
            while (lines.element().startsWith("file ")) {
                files.add(place(take(lines, "file")));
            }
            Session.PaneTree layout = layout(lines, 0);
            return new Session(files, layout, Integer.parseInt(take(lines, "focus")[1]));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException damaged) {
            throw new Failure("it is damaged");
        }
    }

    private static void addLayout(StringBuilder text, Session.PaneTree layout) {
        if (layout instanceof Session.Branch branch) {
            text.append("split ")
                    .append(branch.sideBySide() ? "right " : "down ")
                    .append(branch.share())
                    .append('\n');
            addLayout(text, branch.first());
            addLayout(text, branch.second());
        } else {
            addPlace(text, "pane", ((Session.Leaf) layout).place());
        }
    }

    private static void addPlace(StringBuilder text, String kind, Session.Place place) {
        String path = LineEscapes.escape(place.path());
        text.append(kind + " " + place.line() + " " + place.column() + " " + place.topLine() + " " + path + "\n");
    }

    private static Session.PaneTree layout(Deque<String> lines, int depth) {
        if (!lines.element().startsWith("split ") || depth == DEEPEST_SPLIT) {
            return new Session.Leaf(place(take(lines, "pane")));
        }
        String[] words = take(lines, "split");
        return new Session.Branch(
                words[1].equals("right"),
                Double.parseDouble(words[2]),
                layout(lines, depth + 1),
                layout(lines, depth + 1));
    }

    private static Session.Place place(String[] words) {
        String path = LineEscapes.unescape(words[4]);
        return new Session.Place(path, fromOne(words[1]), fromOne(words[2]), fromOne(words[3]));
    }

    private static long fromOne(String word) {
        return Math.max(1, Long.parseLong(word));
    }

    private static String[] take(Deque<String> lines, String kind) {
        String[] words = lines.remove().split(" ", 5);
        if (!words[0].equals(kind)) {
            throw new IllegalArgumentException(kind);
        }
        return words;
    }
}
