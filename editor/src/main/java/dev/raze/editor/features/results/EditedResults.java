package dev.raze.editor.features.results;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The state of a buffer of results: where its lines came from, and which part of its text each has become. */
final class EditedResults {
    static final BufferField<EditedResults> FIELD =
            BufferField.<EditedResults>optional().updatedBy(EditedResults::follow);

    final Excerpts excerpts;
    private final boolean hasContext;

    /** An undo's delta cannot say whose a restored line is, so each version keeps its owners. */
    private final Map<Text, RangeSet<SourceLine>> ownersOfVersions = new WeakHashMap<>();

    private RangeSet<SourceLine> owners;
    private @Nullable ResultLabels labels;

    EditedResults(Excerpts excerpts, boolean hasContext, Document first) {
        this.excerpts = excerpts;
        this.hasContext = hasContext;
        owners = excerpts.owners();
        ownersOfVersions.put(first.history().current().text(), owners);
    }

    RangeSet<SourceLine> owners() {
        return owners;
    }

    /** The same ones until the buffer changes, since a frame makes several layouts. */
    ResultLabels labels(Text text) {
        if (labels == null) {
            labels = new ResultLabels(owners, text, excerpts.largestNumber(), hasContext);
        }
        return labels;
    }

    private void follow(BufferChange change) {
        labels = null;
        Text version = change.after().document().history().current().text();
        RangeSet<SourceLine> known = ownersOfVersions.get(version);
        owners = known != null
                ? known
                : owners.map(
                        change.delta(),
                        new OwnerMapping(change.before().text(), change.after().text()));
        ownersOfVersions.put(version, owners);
    }
}
