package dev.raze.editor.engine.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AppendTest {
    @Test
    void anAppendStaysWithinItsReadingAndEveryDeltaStillLeadsToItsText() {
        Random random = new Random(23);
        for (int round = 0; round < 60; round++) {
            Document document = Document.of(Text.of("start\n"));
            for (int step = 0; step < 30; step++) {
                Text piece = Text.of(step + "\n");
                long from = random.nextLong(document.text().length() + 1);
                long to = random.nextLong(from, document.text().length() + 1);
                Change change =
                        Change.on(document.text()).replace(from, to, piece).build();
                Document before = document;
                int kind = random.nextInt(6);
                document = switch (kind) {
                    case 0 -> document.appended(piece);
                    case 1 -> document.appendedUnsaved(piece);
                    case 2 -> document.reloaded(change);
                    case 3 -> document.apply(change);
                    case 4 -> document.undo();
                    default -> document.redo();
                };
                for (Version old : before.history().versions()) {
                    boolean gains =
                            kind < 2 && old.sharesReadingWith(before.history().current());
                    assertThat(document.history().find(old.id()).text())
                            .hasToString(old.text() + (gains ? step + "\n" : ""));
                }
                if (kind == 1) {
                    assertThat(document.history().saved().text())
                            .hasToString(before.history().saved().text().toString());
                }
                assertLeads(before.text(), document.deltaSince(before), document.text());
            }
        }
    }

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

    private static void assertLeads(Text before, Delta delta, Text after) {
        Change.Builder again = Change.on(before);
        for (int part = 0; part < delta.size(); part++) {
            again.replace(delta.from(part), delta.to(part), after.slice(delta.newFrom(part), delta.newTo(part)));
        }
        assertThat(again.build().after()).hasToString(after.toString());
    }
}
