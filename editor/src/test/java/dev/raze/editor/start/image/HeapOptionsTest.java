package dev.raze.editor.start.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeapOptionsTest {
    @Test
    void theLastLimitCountsAndOptionsOfAJvmArePassedOver() {
        assertThat(HeapOptions.parse(" -Xmx1g -XX:+UseG1GC\t-Xmx8G", 2)).containsEntry("MaxHeapSize", 8L << 30);
        assertThat(HeapOptions.parse("-XX:TieredStopAtLevel=4", 2)).isEqualTo(HeapOptions.parse(null, 2));
    }

    @Test
    void moreProcessorsGetMoreRoomForNewObjects() {
        assertThat(HeapOptions.parse(null, 1)).containsEntry("MaxNewSize", 4L << 20);
        assertThat(HeapOptions.parse(null, 16)).containsEntry("MaxNewSize", 32L << 20);
    }

    @Test
    void noPartIsLargerThanTheLimit() {
        assertThat(HeapOptions.parse("-Xms1g -Xmn1g -Xmx32m", 2))
                .isEqualTo(Map.of("MaxHeapSize", 32L << 20, "MinHeapSize", 16L << 20, "MaxNewSize", 8L << 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx", "-Xmxg", "-Xmx0", "-Xmx-1m", "-Xmx1.5g", "-Xms8q", "-Xmx99999999999g"})
    void aSizeThatIsNoneIsNamed(String option) {
        assertThatThrownBy(() -> HeapOptions.parse(option, 2))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(option + " gives no usable size");
    }
}
