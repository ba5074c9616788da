package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.Fingerprint;
import java.util.BitSet;

/**
 * The part of a patch that the user has accepted, or else its reverse, which takes that part back.
 *
 * @param rejected the indexes of the changes to leave out
 * @param expected the only text that it may be applied to
 */
record AcceptedPatch(FilePatch patch, BitSet rejected, boolean reversed, Fingerprint expected) {
    static AcceptedPatch of(FilePatch patch, BitSet rejected) {
        return new AcceptedPatch(patch, rejected, false, patch.base());
    }

    /** What takes this back from the text that it gave. */
    AcceptedPatch reverse(Text result) {
        return new AcceptedPatch(patch, rejected, !reversed, Fingerprint.of(result));
    }

    Encoding encodingBefore() {
        return reversed ? acceptedEncoding() : patch.encoding();
    }

    Encoding encodingAfter(Encoding found) {
        if (acceptedEncoding().equals(patch.encoding())) {
            return found;
        }
        return reversed ? patch.encoding() : acceptedEncoding();
    }

    /** @throws Failure if the text is not the expected one */
    Change changeOf(Text text) {
        if (!expected.matches(text)) {
            throw outdated();
        }
        Change.Builder change = Change.on(text);
        long shift = 0;
        for (int i = rejected.nextClearBit(0); i < patch.edits().size(); i = rejected.nextClearBit(i + 1)) {
            LineEdit edit = patch.edits().get(i);
            long removed = edit.addedAt() - edit.removedAt();
            long added = edit.belowAt() - edit.addedAt();
            if (reversed) {
                change.replace(edit.offset() + shift, edit.offset() + shift + added, patch.removed(edit));
            } else {
                change.replace(edit.offset(), edit.offset() + removed, patch.added(edit));
            }
            shift += added - removed;
        }
        return change.build();
    }

    Failure outdated() {
        return new Failure(reversed ? "it has changed since the review" : "it has changed since it was read");
    }

    private Encoding acceptedEncoding() {
        return rejected.get(patch.edits().size()) ? patch.encoding() : patch.newEncoding();
    }
}
