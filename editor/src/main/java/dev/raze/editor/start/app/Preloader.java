package dev.raze.editor.start.app;

import dev.raze.editor.engine.base.Threads;
import dev.raze.editor.workbench.config.Config;
import dev.raze.editor.workbench.core.Environment;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Works one step ahead of the start, on another core. Most of a start is the JVM loading classes and linking lambdas, and
 * a headless editor that takes the same path does that for the real one. It starts no feature, so it writes no file.
 */
final class Preloader {
    private final FutureTask<Config> config;
    private @Nullable App headless;

    private Preloader(Environment environment) {
        config = new FutureTask<>(() -> {
            // The basic classes initialize each other, which two threads at once could deadlock on. So the editor's
            // thread waits for this too.
            headless = App.headless(environment);
            return Config.loadWithoutLanguageFiles(environment.configFile());
        });
    }

    static Preloader start(Environment environment) {
        Preloader preloader = new Preloader(environment);
        Threads.start(preloader::run);
        return preloader;
    }

    Config awaitConfig() {
        return Threads.await(config);
    }

    private void run() {
        config.run();
        if (headless != null) {
            headless.screen.update();
        }
    }
}
