package dev.raze.editor.features.timeline;

import static dev.raze.editor.storage.history.EditedDocument.append;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.history.EditedDocument;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryRowsTest {
    @Test
    void branchesRunDownToTheirParents() {
        Document document = append(append(Document.of(Text.EMPTY), "a"), "b");
        document = append(append(document.undo(), "c").undo(), "d");
        document = append(document.jumpTo(document.history().versions().get(2)), "e")
                .undo();
        assertThat(drawn(document))
                .containsExactly("○     abe", "│ ○   ad", "│ │ ○ ac", "● │ │ ab", "○─┴─╯ a", "○     ");
    }

    @Test
    void aRowTellsItsEditAndWhetherItWasSaved() {
        Document saved = EditedDocument.markSaved(
                EditedDocument.replace(Document.of(Text.of("abc")).atTime(7), 0, 1, Text.of("xy")));
        HistoryRows rows = new HistoryRows(append(saved, "!").history());
        assertThat(rows.rowOf(saved.history().current())).isEqualTo(1);
        assertThat(rows.rows(1, 5))
                .map(row -> tuple(row.time(), row.added(), row.removed(), row.size(), row.saved(), row.savedPoint()))
                .containsExactly(tuple(7L, 2L, 1L, 4L, true, true), tuple(0L, 0L, 0L, 3L, false, true));
    }

    @Test
    void anyNumberOfBranchesFitsInEightLanes() {
        Document document = Document.of(Text.EMPTY);
        for (int branch = 0; branch < 1000; branch++) {
            document = append(document, "x").undo();
        }
        assertThat(drawn(document)).endsWith("│ │ │ │ │ │ │ ○ x", "●─┴─┴─┴─┴─┴─┴─╯ ");
    }

    private static List<String> drawn(Document document) {
        HistoryRows rows = new HistoryRows(document.history());
        return rows.rows(0, rows.size()).stream()
                .map(row -> row.graph() + " " + row.version().text())
                .toList();
    }
}
