package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;

/** A large scope cut between lines, so that each core can search a piece. A small one is one piece, with no thread. */
final class ParallelScope {
    static final long MIN_SIZE = 1 << 20;

    /** Enough for the cores to finish together, and few enough to be cheap to join. */
    private static final int MAX_COUNT = 16;

    private final Text text;
    private final Progress progress;
    private final List<Ranges> pieces = new ArrayList<>();
    private final long total;
    private final AtomicLong done = new AtomicLong();
    private final AtomicInteger taken = new AtomicInteger();

    /** The first piece that failed. Earlier ones go on, so that the failure reported is the first in the text. */
    private final AtomicInteger failed = new AtomicInteger(Integer.MAX_VALUE);

    ParallelScope(Text text, Ranges scope, long minSize, Progress progress) {
        this.text = text;
        this.progress = progress;
        total = scope.bytes();
        if (total / 2 < minSize) {
            pieces.add(scope);
        } else {
            cut(scope, Math.max(minSize, total / MAX_COUNT));
        }
    }

    int count() {
        return pieces.size();
    }

    /** The results of some work on each piece, in order. */
    <T> List<T> map(BiFunction<SearchReader, Ranges, T> work) {
        if (count() == 1) {
            return List.of(work.apply(new SearchReader(text, progress), pieces.get(0)));
        }
        List<FutureTask<T>> tasks = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            tasks.add(new FutureTask<>(new Piece<>(i, work)));
        }
        Runnable drain = new Runnable() {
            @Override
            public void run() {
                for (int next = taken.getAndIncrement(); next < count(); next = taken.getAndIncrement()) {
                    tasks.get(next).run();
                }
            }
        };
        for (int i = 1; i < Math.min(count(), Runtime.getRuntime().availableProcessors()); i++) {
            Threads.start(drain);
        }
        drain.run();
        List<T> results = new ArrayList<>();
        for (FutureTask<T> task : tasks) {
            results.add(Threads.await(task));
        }
        return results;
    }

    /** The work on one piece. Classes load from the class-data archive, where lambdas would first have to be linked. */
    private final class Piece<T> implements Callable<T>, Progress {
        private final int index;
        private final BiFunction<SearchReader, Ranges, T> work;

        Piece(int index, BiFunction<SearchReader, Ranges, T> work) {
            this.index = index;
            this.work = work;
        }

        @Override
        public T call() {
            try {
                T result = work.apply(new SearchReader(text, this), pieces.get(index));
                done.addAndGet(pieces.get(index).bytes());
                return result;
            } catch (RuntimeException | Error e) {
                failed.accumulateAndGet(index, Math::min);
                throw e;
            }
        }

        @Override
        public void report(long offset, long length) {
            if (failed.get() < index) {
                throw new Progress.Stopped();
            }
            progress.report(done.get(), total);
        }
    }

    private void cut(Ranges scope, long size) {
        Ranges piece = new Ranges();
        pieces.add(piece);
        long nextCut = lineAfter(scope.from(0) + size);
        for (int i = 0; i < scope.size(); i++) {
            if (scope.from(i) == scope.to(i)) {
                piece.append(scope.from(i), scope.to(i));
            }
            for (long from = scope.from(i); from < scope.to(i); from = piece.to(piece.size() - 1)) {
                if (from >= nextCut) {
                    piece = new Ranges();
                    pieces.add(piece);
                    nextCut = lineAfter(from + size);
                }
                piece.append(from, Math.min(nextCut, scope.to(i)));
            }
        }
    }

    private long lineAfter(long offset) {
        return text.at(Math.min(offset, text.length())).nextLineStart();
    }
}
