package dev.raze.editor.lsp.symbols;

import dev.raze.editor.lsp.lifecycle.Destination;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.workbench.ui.Picker;
import java.util.List;

/** A place with the words that a list shows for it. */
record ListedPlace(String label, String detail, Destination destination) {
    /** A reply with more places is cut short. */
    static final int MOST = 5000;

    static List<Picker.Item> items(List<ListedPlace> places, RunningServer server, Jumper jumper) {
        return places.stream()
                .map(place ->
                        new Picker.Item(place.label, place.detail, "", () -> jumper.jump(server, place.destination)))
                .toList();
    }
}
