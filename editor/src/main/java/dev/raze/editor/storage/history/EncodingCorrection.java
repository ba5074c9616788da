package dev.raze.editor.storage.history;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.PastVersions;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import java.util.HashMap;
import java.util.Map;

/** Turns the versions of a text that was read in a wrong encoding into those of the same bytes in the right one. */
record EncodingCorrection(Encoding wrong, Encoding right) {
    /** @param text the right reading of the version with the number {@code opened} */
    PastVersions.Builder apply(PastVersions misread, int opened, Text text) {
        Map<Long, Change> toOpened = new HashMap<>();
        Version first = misread.versions().get(0);
        Text root = text;
        for (Version at = misread.versions().get(opened); at.id() != first.id(); at = at.requireParent()) {
            Change back = correct(changeOf(at).inverse(), root);
            toOpened.put(at.id(), back.inverse());
            root = back.after();
        }
        PastVersions.Builder past = new PastVersions.Builder(opened, root, first.time());
        for (Version version : misread.versions().slice(1, misread.versions().size())) {
            int parent = (int) (version.requireParent().id() - first.id());
            Change known = toOpened.get(version.id());
            Change change = known != null ? known : correct(changeOf(version), past.text(parent));
            Delta delta = change.delta();
            Selections before = Selections.at(delta.isEmpty() ? 0 : delta.from(0));
            Selections after = Selections.at(delta.isEmpty() ? 0 : delta.newTo(0));
            past.add(parent, change, before, after, version.time());
        }
        return past;
    }

    /** The start of the same line in another reading. */
    static long samePlace(Text text, long offset, Text other) {
        return other.atLine(Math.min(text.at(offset).lineNumber(), other.lineCount() - 1))
                .offset();
    }

    /** Reads again only the lines that were edited, if both encodings have the same lines. */
    private Change correct(Change change, Text before) {
        Delta delta = change.delta();
        Text old = change.before();
        long from = 0;
        long to = old.length();
        long rightFrom = 0;
        long rightTo = before.length();
        if (!delta.isEmpty() && wrong.unit() == 1 && right.unit() == 1 && old.lineCount() == before.lineCount()) {
            Text last = old.at(delta.to(delta.size() - 1));
            from = old.at(delta.from(0)).lineStart();
            to = last.nextLineStart();
            rightFrom = samePlace(old, from, before);
            rightTo = before.atLine(last.lineNumber()).nextLineStart();
        }
        Text lines =
                new Decoded(change.after().slice(from, to + delta.growth()), wrong).correctedTo(right, Progress.NONE);
        return TextDiff.narrow(
                Change.on(before).replace(rightFrom, rightTo, lines).build(), Progress.NONE);
    }

    private static Change changeOf(Version version) {
        return new Change(version.requireParent().text(), version.text(), version.delta());
    }
}
