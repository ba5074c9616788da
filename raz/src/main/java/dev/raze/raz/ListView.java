package dev.raze.raz;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;

/** A sequence seen as a list. Its size fits an int. */
final class ListView<T> extends AbstractList<T> {
    private final Raz<T> raz;

    ListView(Raz<T> raz) {
        this.raz = raz;
    }

    @Override
    public int size() {
        return (int) raz.size();
    }

    @Override
    public T get(int index) {
        return raz.get(index);
    }

    @Override
    public Iterator<T> iterator() {
        return raz.iterator();
    }

    @Override
    public Spliterator<T> spliterator() {
        return raz.spliterator();
    }

    @Override
    public List<T> subList(int from, int to) {
        return new ListView<>(raz.slice(from, to));
    }
}
