package dev.raze.editor.start.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordRewriterTest {
    public record Sample(
            boolean z, byte b, char c, short s, int i, long j, float f, double d, String text, Object other) {}

    @Test
    void aRewrittenRecordComparesAndHashesAsTheOriginalDoes() throws Exception {
        Object[] first = {true, (byte) 1, 'c', (short) 2, 3, 1L << 40, Float.NaN, 0.0, "text", new Object()};
        Object[] second = {false, (byte) -1, 'd', (short) 3, 4, 1L << 41, 1f, -0.0, null, new Object()};
        List<Object[]> rows = new ArrayList<>(List.of(first, first.clone()));
        for (int component = 0; component < first.length; component++) {
            Object[] row = first.clone();
            row[component] = second[component];
            rows.add(row);
        }
        Constructor<?> original = Sample.class.getConstructors()[0];
        Constructor<?> rewritten = rewritten().getConstructors()[0];

        assertThat(rewritten.getDeclaringClass().getDeclaredMethods())
                .extracting(Method::getName)
                .contains("equals$", "hashCode$");
        for (Object[] row : rows) {
            Object record = rewritten.newInstance(row);
            assertThat(record).hasSameHashCodeAs(original.newInstance(row)).isNotEqualTo(original.newInstance(row));
            assertThat(record.equals(rewritten.newInstance(first)))
                    .isEqualTo(original.newInstance(row).equals(original.newInstance(first)));
        }
    }

    private static Class<?> rewritten() throws Exception {
        try (InputStream in = Sample.class.getResourceAsStream("RecordRewriterTest$Sample.class")) {
            byte[] bytes = RecordRewriter.rewrite(in.readAllBytes());
            return new ClassLoader(Sample.class.getClassLoader()) {
                Class<?> define() {
                    return defineClass(null, bytes, 0, bytes.length);
                }
            }.define();
        }
    }
}
