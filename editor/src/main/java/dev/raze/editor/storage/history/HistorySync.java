package dev.raze.editor.storage.history;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.PastVersions;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.storage.state.PrivateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides what one buffer reads from the history folder and writes to it. For one thread. */
@SuppressWarnings("ReferenceEquality") // Comparing texts by their bytes would read them.
final class HistorySync {
    private final HistoryFolder historyFolder;
    private @Nullable Path file;

    /** Once the text has been in a private file, it stays out of the history folder under any name. */
    private boolean wasPrivate;

    private boolean forgotten;

    /** Kept until the editor has grafted it, so that a save before then loses nothing. */
    private @Nullable PastVersions past;

    private @Nullable TreeFile tree;

    /** Whether the tree must be written anew, for it is torn or has been set aside. */
    private boolean unsound;

    /** The saved version, the newest id, the cursor and the encoding as last read or written. */
    private @Nullable Saved lastSaved;

    private long lastId = Version.OPENED;
    private long lastCursor;
    private @Nullable Encoding lastChosen;

    /** Not the version itself, which would keep its ancestors from being pruned. */
    private record Saved(long id, Text text, long grown) {}

    HistorySync(HistoryFolder historyFolder, @Nullable Path file) {
        this.historyFolder = historyFolder;
        this.file = file;
    }

    HistoryStore.@Nullable Restored restore(Decoded loaded, boolean encodingIsChosen) throws IOException {
        Path named = file;
        if (named == null || !mayKeep(named)) {
            return null;
        }
        AnchorFinder finder = new AnchorFinder(loaded, encodingIsChosen);
        for (PrivateFolder.Entry listed : historyFolder.privateFolder.list(PrivateFolder.keyOf(named))) {
            if (listed.is(HistoryFolder.TREE) && !listed.isOlderThan(historyFolder.limits.age())) {
                HistoryStore.Restored restored = restore(listed, finder, "the history of " + named.getFileName());
                if (restored != null) {
                    return restored;
                }
            }
        }
        return null;
    }

    void saved(Path target, Document document, @Nullable Encoding chosen) throws IOException {
        if (file != null && !PrivateFolder.keyOf(file).equals(PrivateFolder.keyOf(target))) {
            tree = null;
        }
        file = target;
        write(target, document, chosen, false);
    }

    void close(Document document, @Nullable Encoding chosen) throws IOException {
        if (file != null) {
            write(file, document, chosen, true);
        }
    }

    void forget() throws IOException {
        forgotten = true;
        past = null;
        tree = null;
        if (file != null) {
            historyFolder.remove(PrivateFolder.keyOf(file));
        }
    }

    private HistoryStore.@Nullable Restored restore(PrivateFolder.Entry entry, AnchorFinder finder, String what)
            throws IOException {
        StoredTree stored;
        try {
            stored = historyFolder.alone(() -> StoredTree.read(entry.path()));
        } catch (NoSuchFileException replaced) {
            return null;
        }
        String fault = stored.fault();
        HistoryStore.Restored restored = null;
        try {
            AnchorFinder.Found found = finder.in(stored);
            if (found != null) {
                restored = adopt(entry, stored, found);
            }
        } catch (CorruptData corrupt) {
            fault = corrupt.getMessage();
        }
        if (fault != null) {
            historyFolder.notices.setAside(what, fault, PrivateFolder.rename(entry.path(), PrivateFolder.ASIDE));
        }
        return restored;
    }

    private HistoryStore.Restored adopt(PrivateFolder.Entry entry, StoredTree stored, AnchorFinder.Found found)
            throws IOException {
        StoredTree.Anchor anchor = found.anchor();
        Decoded misread = found.misread();
        PastVersions rebuilt = misread == null
                ? stored.rebuildVersions(anchor, found.reading().text())
                : stored.correctVersions(anchor, misread, found.reading());
        past = rebuilt;
        // A tree of a misread text stays as it is, and the corrected one gets a file of its own.
        tree = misread == null ? TreeFile.holding(entry, stored.version(), rebuilt) : null;
        unsound = !stored.isWhole() || misread != null;
        lastSaved = new Saved(Version.OPENED, found.reading().text(), 0);
        lastId = rebuilt.versions().get(rebuilt.versions().size() - 1).id();
        lastCursor = misread == null
                ? anchor.cursor()
                : EncodingCorrection.samePlace(
                        misread.text(), anchor.cursor(), found.reading().text());
        lastChosen = anchor.chosen();
        return new HistoryStore.Restored(rebuilt, lastCursor, found.isChosen() ? found.reading() : null);
    }

    private boolean mayKeep(Path target) throws IOException {
        if (HistoryFolder.isPrivate(target)) {
            wasPrivate = true;
            historyFolder.remove(PrivateFolder.keyOf(target));
        }
        return !wasPrivate && Files.isRegularFile(target);
    }

    private void write(Path target, Document document, @Nullable Encoding chosen, boolean closing) throws IOException {
        History history = (past == null ? document : document.graft(past)).history();
        if (!document.history().awaitsPast()) {
            past = null;
        }
        long cursor = history.current()
                .deltaTo(history.saved())
                .mapBefore(document.selections().primary().head());
        List<Version> versions = finalVersions(history, closing);
        boolean news = unsound
                || !Objects.equals(chosen, lastChosen)
                || versions.get(versions.size() - 1).id() > lastId
                || (lastSaved != null && lastSaved.text() != history.saved().text())
                || (tree == null && !closing);
        boolean wanted = (news || cursor != lastCursor) && !(forgotten && versions.size() == 1);
        if (mayKeep(target) && wanted) {
            // Other editors should not wait for the lock while a large text is read.
            Fingerprint.of(history.saved().text());
            TreeFile.Tip tip = new TreeFile.Tip(history, cursor, chosen);
            historyFolder.alone(() -> store(PrivateFolder.keyOf(target), versions, tip, news));
        }
    }

    /** All the versions but one that typing may still join to the next. */
    private static List<Version> finalVersions(History history, boolean closing) {
        List<Version> versions = new ArrayList<>();
        history.versions().forEach(versions::add);
        Version newest = history.newest();
        if (!closing && newest.id() == history.current().id() && !history.wasSaved(newest)) {
            versions.remove(versions.size() - 1);
        }
        return versions;
    }

    /** A tree that another editor has added to is left to it: this one gets a file of its own. */
    private boolean store(String key, List<Version> versions, TreeFile.Tip tip, boolean news) throws IOException {
        History history = tip.history();
        TreeFile own = tree != null && tree.isAsLeft() ? tree : null;
        if (tree != null && own == null && !news) {
            return false;
        }
        List<Version> added =
                versions.stream().filter(version -> version.id() > lastId).toList();
        boolean related = continues(history);
        if (own != null && related && !unsound && own.canTake(added, tip, historyFolder.limits)) {
            own.append(added, tip);
        } else {
            List<Version> subset = StoredSubset.of(versions, history.saved(), historyFolder.limits);
            tree = TreeFile.create(historyFolder.privateFolder, key, subset, tip);
            if (own != null && related) {
                own.delete();
            }
        }
        unsound = false;
        lastSaved = new Saved(history.saved().id(), history.saved().text(), history.grown());
        lastId = Math.max(
                related ? lastId : Version.OPENED,
                versions.get(versions.size() - 1).id());
        lastCursor = tip.cursor();
        lastChosen = tip.chosen();
        historyFolder.sweep();
        return true;
    }

    /** Whether a history is a later state of the stored one. Only then do their ids mean the same. */
    private boolean continues(History history) {
        Saved known = lastSaved;
        Version found = known == null ? null : history.find(known.id());
        return known != null && found != null && found.text() == known.text() && history.grown() == known.grown();
    }
}
