package dev.raze.editor.features.timeline;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.diff.LineChanges;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The gutter's signs for changed lines.
 *
 * @param role the look of them all, or null to give each kind its own
 */
public record ChangeSigns(LineChanges changes, @Nullable Role role) implements Decorations {
    @Override
    public @Nullable GutterMark gutterMark(long line) {
        return switch (changes.markAt(line)) {
            case NONE -> null;
            case ADDED -> new GutterMark("+", Objects.requireNonNullElse(role, Role.ADDED), true);
            case CHANGED -> new GutterMark("~", Objects.requireNonNullElse(role, Role.CHANGED), true);
            case REMOVED -> new GutterMark("-", Objects.requireNonNullElse(role, Role.REMOVED), false);
        };
    }
}
