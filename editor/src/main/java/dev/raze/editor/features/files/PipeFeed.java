package dev.raze.editor.features.files;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.pipe.PipeReader;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.task.Timers;
import org.jspecify.annotations.Nullable;

/** Keeps a buffer in step with the pipe that it comes from. */
public final class PipeFeed {
    private static final BufferField<PipeFeed> FIELD =
            BufferField.<PipeFeed>optional().disposedBy(PipeFeed::close);
    private static final long PERIOD_MILLIS = 50;
    private static final int SAMPLE = 1024;

    private final Editor editor;
    private final PipeReader reader;
    private final Buffer buffer;
    /** Null once the pipe has ended. */
    private Timers.@Nullable Timer timer;

    /** What the buffer has been given. */
    private LoadedFile given;

    /** Whether the last answer came when the buffer could take nothing. */
    private boolean isBehind;

    private final LatestJob asking;

    PipeFeed(Editor editor, PipeReader reader, Buffer buffer, LoadedFile given) {
        this.editor = editor;
        asking = editor.jobs.latest("Reading");
        this.reader = reader;
        this.buffer = buffer;
        this.given = given;
    }

    static boolean isPiped(Buffer buffer) {
        return buffer.find(FIELD) != null;
    }

    /** Whether more text may come to a buffer through a pipe. */
    public static boolean isOpen(Buffer buffer) {
        PipeFeed feed = buffer.find(FIELD);
        return feed != null && feed.timer != null;
    }

    void start(PipeReader.Received first) {
        buffer.set(FIELD, this);
        timer = editor.timers.every(PERIOD_MILLIS, this::tick);
        offerColours(first.content().text());
        noteEnd(first);
    }

    /** Ends the reading and the producer, which may take a moment. */
    void stop() {
        reader.stop();
    }

    private void close() {
        stopTicking();
        asking.cancel();
        editor.jobs.awaitWriting("Stopping the program", this::stop);
    }

    private void stopTicking() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }

    private void tick() {
        if (!asking.isPending() && canTake() && (isBehind || reader.hasNews())) {
            asking.start(progress -> reader.received(), received -> {
                isBehind = !canTake();
                if (!isBehind) {
                    take(received);
                }
            });
        }
    }

    /** Text that came during a save would be taken for saved. */
    private boolean canTake() {
        return editor.executor.admits(buffer, Origin.APPEND) && !editor.jobs.isWriting();
    }

    private void take(PipeReader.Received received) {
        LoadedFile content = received.content();
        boolean isFirst = given.text().length() == 0;
        if (isFirst || content.encoding().equals(given.encoding())) {
            add(content.text().slice(given.text().length(), content.text().length()));
        } else {
            changeEncoding(content);
        }
        if (buffer.file() == null && !buffer.document().isModified() && (isFirst || received.ended())) {
            buffer.adopt(content);
        }
        if (isFirst && buffer.file() == null) {
            buffer.detectLanguage(editor.preferences.languages());
            buffer.configure(editor.preferences.settings());
            offerColours(content.text());
        }
        given = content;
        noteEnd(received);
    }

    private void offerColours(Text start) {
        if (!buffer.settings().colourCodes()
                && start.string(0, Math.min(start.length(), SAMPLE)).contains("\033[")) {
            editor.messages.info("To see colour codes as colours, run: set colour-codes on");
        }
    }

    private void noteEnd(PipeReader.Received received) {
        if (received.ended()) {
            stopTicking();
        }
        if (received.problem() != null) {
            editor.messages.error(buffer.name() + ": " + received.problem());
        }
    }

    /** It is no undo step. Once the buffer has been saved it is unsaved text, since the file lacks it. */
    private void add(Text added) {
        Document before = buffer.document();
        editor.executor.apply(
                buffer, Origin.APPEND, buffer.file() == null ? before.appended(added) : before.appendedUnsaved(added));
    }

    /** The whole text has overturned the guess from its start. An edited buffer stays in the encoding that it has. */
    private void changeEncoding(LoadedFile whole) {
        Document before = buffer.document().atTime(editor.now());
        if (buffer.file() == null && !before.isModified()) {
            Document after = before.reloaded(
                    editor.jobs.await("Reading", progress -> TextDiff.between(before.text(), whole.text(), progress)));
            editor.executor.apply(buffer, Origin.RELOAD, after);
        } else {
            Text all = reader.inFirstEncoding();
            add(all.slice(given.text().length(), all.length()));
        }
    }
}
