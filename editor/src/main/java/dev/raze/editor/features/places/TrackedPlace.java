package dev.raze.editor.features.places;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.workbench.ui.PreviewSource;
import dev.raze.editor.workbench.ui.PreviewText;
import java.util.function.Function;

/** A place of a list, which knows where it is now. Running it goes there. */
record TrackedPlace(PlaceList list, int number, PlaceItem place, FilePlaces file, int indexInFile)
        implements Runnable, PreviewSource {
    Locator locator() {
        return file.locator(indexInFile);
    }

    @Override
    public void run() {
        list.visit(number);
    }

    @Override
    public Function<Progress, PreviewText> prepare() {
        return list.places.previewOf(locator());
    }
}
