package dev.raze.editor.engine.text;

import dev.raze.raz.Measure;

/** A measure that adds numbers up. */
abstract class SumMeasure<T> implements Measure<T, Long> {
    @Override
    public final Long zero() {
        return 0L;
    }

    @Override
    public final Long combine(Long left, Long right) {
        return left + right;
    }
}
