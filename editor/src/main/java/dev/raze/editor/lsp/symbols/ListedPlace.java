package dev.raze.editor.lsp.symbols;

import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.lsp.lifecycle.Destination;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import java.util.List;

/** A place with the words that a list shows for it. */
record ListedPlace(String label, String detail, Destination destination) {
    /** A reply with more places is cut short. */
    static final int MOST = 5000;

    static List<PlaceItem> places(List<ListedPlace> listed, RunningServer server, Jumper jumper) {
        return listed.stream()
                .map(one -> jumper.place(server, one.destination, one.label, one.detail))
                .toList();
    }
}
