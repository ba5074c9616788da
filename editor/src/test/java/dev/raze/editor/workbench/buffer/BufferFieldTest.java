package dev.raze.editor.workbench.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BufferFieldTest {
    @TempDir
    Path home;

    private final List<String> heard = new ArrayList<>();

    @Test
    void eachBufferCreatesUpdatesAndDisposesItsOwnValue() {
        BufferField<Long> length = BufferField.of(buffer -> buffer.text().length())
                .mappedBy((value, change) -> value + change.delta().growth())
                .disposedBy(value -> heard.add("disposed " + value));
        try (Driver raze = Driver.editing(home, "abc|")) {
            Buffer first = raze.editor.buffer();
            assertThat(first.find(length)).isNull();
            assertThat(first.get(length)).isEqualTo(3);
            raze.type("de").press("ctrl-s").run("new").type("x");
            assertThat(first.get(length)).isEqualTo(5);
            assertThat(raze.editor.buffer().get(length)).isEqualTo(1);
            raze.run("close-others");
            assertThat(heard).containsExactly("disposed 5");
        }
    }

    @Test
    void aRenameIsAChangeOfFileAndNoSave() {
        try (Driver raze = Driver.editing(home, "abc|")) {
            raze.editor.workspace.listen(new BufferListener() {
                @Override
                public void saved(Buffer buffer) {
                    heard.add("saved");
                }

                @Override
                public void fileChanged(Buffer buffer, Path before) {
                    heard.add(before.getFileName() + " to " + buffer.name());
                }

                @Override
                public void languageChanged(Buffer buffer) {
                    heard.add(buffer.language().id());
                }

                @Override
                public void settingsChanged(Buffer buffer) {
                    heard.add("settings");
                }
            });
            raze.run("rename-file g.py");
            assertThat(heard).containsExactly("f.txt to g.py", "python", "settings");
        }
    }
}
