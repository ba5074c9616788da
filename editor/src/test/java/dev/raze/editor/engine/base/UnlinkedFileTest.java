package dev.raze.editor.engine.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnlinkedFileTest {
    @TempDir
    Path folder;

    @Test
    void anyRangeReadsBackWhetherOnDiskOrStillInTheTail() throws IOException {
        Random random = new Random(1);
        byte[] all = new byte[1_500_000];
        random.nextBytes(all);
        UnlinkedFile file = new UnlinkedFile(folder);
        assertThat(folder).isEmptyDirectory();
        for (int size = 0; size < all.length; ) {
            int added = Math.min(all.length - size, 1 + random.nextInt(40_000));
            file.append(Arrays.copyOfRange(all, size, size + added), added);
            size += added;
            int from = Math.max(0, size - random.nextInt(400_000));
            int to = from + random.nextInt(size - from + 1);
            byte[] read = new byte[to - from + 1];
            file.read(from, to - from, read, 1);
            assertThat(Arrays.mismatch(read, 1, read.length, all, from, to)).isEqualTo(-1);
            assertThat(file.size()).isEqualTo(size);
        }
    }
}
