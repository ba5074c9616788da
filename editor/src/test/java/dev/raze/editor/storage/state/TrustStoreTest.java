package dev.raze.editor.storage.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustStoreTest {
    private static final Path PROJECT = Path.of("/home/ada/shop");
    private static final String SAMPLE_NAME = "trusted/d38bf573-5f17-3ef4-9516-b14f483f6863.trust";

    @TempDir
    Path state;

    @Test
    void aFileOfVersionOneIsReadAndOneOfAnUnknownVersionGivesNoTrust() throws IOException {
        Files.createDirectories(state.resolve("trusted"));
        Files.writeString(state.resolve(SAMPLE_NAME), "raze trust 1\n/home/ada/shop\n");
        assertThat(new TrustStore(state).trusts(PROJECT)).isTrue();
        Files.writeString(state.resolve(SAMPLE_NAME), "raze trust 2\n/home/ada/shop\n");
        assertThat(new TrustStore(state).trusts(PROJECT)).isFalse();
    }

    @Test
    void trustIsForOneFolderUntilItIsRemoved() {
        TrustStore store = new TrustStore(state);
        store.add(PROJECT);
        assertThat(Stream.of(PROJECT, PROJECT.getParent(), PROJECT.resolve("vendor"))
                        .filter(store::trusts))
                .containsExactly(PROJECT);
        store.remove(PROJECT);
        assertThat(store.trusts(PROJECT)).isFalse();
    }
}
