package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random operations against a plain list. A failure's name gives the capacity and seed that replay it. */
class ModelTest {
    private static final int OVERSIZE = 20;

    private record Version(Raz<Integer> raz, List<Integer> model) {}

    static Stream<Arguments> capacitiesAndSeeds() {
        return Stream.of(1, 2, 3, 4, 9)
                .flatMap(capacity -> IntStream.range(0, 6).mapToObj(seed -> Arguments.of(capacity, seed)));
    }

    /** Odd seeds draw from three levels, so that ties are everywhere. Every third starts with oversize leaves. */
    private static Version start(int capacity, int seed, Random random) {
        Levels levels = seed % 2 == 0 ? Levels.seeded(seed) : () -> random.nextInt(3);
        Form<Integer> form = new Form<>(Packing.arrays(capacity), levels);
        List<Integer> model = Trees.range(3 * OVERSIZE);
        List<Run<Integer>> runs = new ArrayList<>();
        Trees.<Integer>form(OVERSIZE, seed).from(model).runs().forEach(runs::add);
        return new Version(seed % 3 == 0 ? form.fromRuns(runs) : form.from(model), model);
    }

    private static void check(Version version, int capacity, int seed) {
        assertThat(new ArrayList<>(version.raz.asList())).isEqualTo(version.model);
        Trees.assertInvariants(version.raz, seed % 3 == 0 ? OVERSIZE : capacity);
    }

    @ParameterizedTest
    @MethodSource("capacitiesAndSeeds")
    void aZipperActsLikeAListWithACursor(int capacity, int seed) {
        Random random = new Random(seed);
        Version first = start(capacity, seed, random);
        List<Integer> model = new ArrayList<>(first.model);
        List<Runnable> oldVersionChecks = new ArrayList<>();
        Zipper<Integer> at = first.raz.focus(0);
        int cursor = 0;
        for (int step = 0; step < 2000; step++) {
            Dir dir = random.nextBoolean() ? Dir.LEFT : Dir.RIGHT;
            int back = dir == Dir.LEFT ? 1 : 0;
            int room = dir == Dir.LEFT ? cursor : model.size() - cursor;
            assertThat(at.has(dir)).isEqualTo(room > 0);
            if (room > 0) {
                assertThat(at.view(dir)).isEqualTo(model.get(cursor - back));
            }
            boolean growing = step / 500 % 2 == 0;
            int choice = random.nextInt(10);
            if (choice < (growing ? 5 : 1) || (room == 0 && growing)) {
                at = at.insert(dir, step);
                model.add(cursor, step);
                cursor += back;
            } else if (choice < 6 && room > 0) {
                at = at.remove(dir);
                cursor -= back;
                model.remove(cursor);
            } else if (choice == 6 && room > 0) {
                at = at.replace(dir, step);
                model.set(cursor - back, step);
            } else if (choice < 9 || random.nextInt(5) > 0) {
                int count = random.nextInt(random.nextInt(8) == 0 ? room + 1 : Math.min(room, 3) + 1);
                at = at.move(dir, count);
                cursor += dir == Dir.LEFT ? -count : count;
            } else {
                cursor = random.nextInt(model.size() + 1);
                at = at.unfocus().focus(cursor);
            }
            if (step % 10 == 0) {
                Zipper<Integer> old = at;
                List<Integer> oldModel = List.copyOf(model);
                oldVersionChecks.add(() -> check(new Version(old.unfocus(), oldModel), capacity, seed));
            }
        }
        oldVersionChecks.forEach(Runnable::run);
    }

    @ParameterizedTest
    @MethodSource("capacitiesAndSeeds")
    void everyVersionActsLikeAListAndStaysAsItWas(int capacity, int seed) {
        Random random = new Random(seed);
        List<Version> versions = new ArrayList<>(List.of(start(capacity, seed, random)));
        for (int step = 0; step < 300; step++) {
            Version base = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(4)));
            Version other = versions.get(random.nextInt(versions.size()));
            Version next = edit(base, other, step, random);
            checkReading(next, random);
            checkDifferences(base, next);
            checkDifferences(next, other);
            versions.add(next);
        }
        versions.forEach(version -> check(version, capacity, seed));
    }

    private static Version edit(Version base, Version other, int value, Random random) {
        List<Integer> model = new ArrayList<>(base.model);
        int choice = model.isEmpty() ? 0 : random.nextInt(8);
        int index = model.isEmpty() ? 0 : random.nextInt(model.size());
        if (choice < 2) {
            model.add(index, value);
            return new Version(base.raz.insert(index, value), model);
        } else if (choice == 2) {
            model.set(index, value);
            return new Version(base.raz.set(index, value), model);
        } else if (choice == 3) {
            model.remove(index);
            return new Version(base.raz.remove(index), model);
        } else if (choice == 4 || model.size() > 200) {
            int to = index + random.nextInt(model.size() - index + 1);
            return new Version(base.raz.slice(index, to), model.subList(index, to));
        }
        Split<Integer> split = base.raz.split(index);
        if (choice == 5) {
            Collections.rotate(model, -index);
            return new Version(split.right().concat(split.left()), model);
        }
        model.addAll(index, other.model);
        return new Version(split.left().concat(other.raz).concat(split.right()), model);
    }

    private static void checkReading(Version version, Random random) {
        List<Integer> model = version.model;
        int position = random.nextInt(model.size() + 1);
        List<Integer> read = new ArrayList<>();
        version.raz.iterator(position, Dir.LEFT).forEachRemaining(element -> read.add(0, element));
        version.raz.iterator(position, Dir.RIGHT).forEachRemaining(read::add);
        assertThat(read).isEqualTo(model);
        if (position < model.size()) {
            assertThat(version.raz.get(position)).isEqualTo(model.get(position));
        }
    }

    private static void checkDifferences(Version before, Version after) {
        List<Integer> patched = new ArrayList<>();
        int done = 0;
        for (Difference difference : before.raz.differences(after.raz)) {
            List<Integer> gone = before.model.subList((int) difference.from(), (int) difference.to());
            List<Integer> come = after.model.subList((int) difference.newFrom(), (int) difference.newTo());
            assertThat(gone.size() + come.size()).isPositive();
            if (!gone.isEmpty() && !come.isEmpty()) {
                assertThat(gone.get(0)).isNotEqualTo(come.get(0));
                assertThat(gone.get(gone.size() - 1)).isNotEqualTo(come.get(come.size() - 1));
            }
            patched.addAll(before.model.subList(done, (int) difference.from()));
            assertThat(difference.newFrom()).isEqualTo(patched.size());
            patched.addAll(come);
            done = (int) difference.to();
        }
        patched.addAll(before.model.subList(done, before.model.size()));
        assertThat(patched).isEqualTo(after.model);
        assertThat(before.raz.equals(after.raz)).isEqualTo(before.model.equals(after.model));
    }
}
