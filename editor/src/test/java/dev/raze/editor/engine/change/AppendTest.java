package dev.raze.editor.engine.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AppendTest {
    @Test
    void everyVersionGainsEveryAppendAndItsDeltaStillLeadsToIt() {
        Random random = new Random(18);
        for (int round = 0; round < 40; round++) {
            Document document = Document.of(Text.of("start\n"));
            Map<Long, String> expected = new HashMap<>(Map.of(Version.OPENED, "start\n"));
            for (int step = 0; step < 40; step++) {
                String piece = step + (random.nextBoolean() ? "\n" : "");
                switch (random.nextInt(5)) {
                    case 0 -> document = document.undo();
                    case 1 -> document = document.redo();
                    case 2 -> {
                        boolean modified = document.isModified();
                        document = document.appended(Text.of(piece));
                        expected.replaceAll((id, text) -> text + piece);
                        assertThat(document.isModified()).isEqualTo(modified);
                    }
                    default -> {
                        long from = random.nextLong(document.text().length() + 1);
                        long to = Math.min(document.text().length(), from + random.nextInt(4));
                        document = document.apply(Change.on(document.text())
                                .replace(from, to, Text.of(piece))
                                .build());
                        expected.put(
                                document.history().current().id(),
                                document.text().toString());
                    }
                }
                assertThat(document.text())
                        .hasToString(expected.get(document.history().current().id()));
            }
            for (Version version : document.history().versions()) {
                assertThat(version.text()).hasToString(expected.get(version.id()));
                if (version.parent() != null) {
                    assertThat(version.parent().text().length()
                                    + version.delta().growth())
                            .isEqualTo(version.text().length());
                }
            }
        }
    }

    @Test
    void aCursorAtTheEndNeverLandsInsideALineEnding() {
        Document document = Document.of(Text.of("a\r")).select(Selections.at(2)).appended(Text.of("\nb"));
        assertThat(document.selections().primary().head()).isEqualTo(1);
    }
}
