package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists the encodings that a file may be in, the likeliest first, and shows its text as the chosen one reads it. */
final class EncodingPicker extends Picker {
    /** Detection takes these for UTF-8 or for binary. */
    private static final List<String> UNDETECTED = List.of("UTF-16LE", "UTF-16BE", "ISO-2022-JP", "ISO-2022-KR");

    private static final int PREVIEW_BYTES = 16 * 1024;

    private final Map<String, Preview> previews;
    private final Consumer<Encoding> reopen;

    private EncodingPicker(Editor editor, Map<String, Preview> previews, String current, Consumer<Encoding> reopen) {
        super(
                editor,
                "Reopen as:",
                previews.entrySet().stream()
                        .map(entry -> new Item(
                                entry.getKey(),
                                entry.getValue().excerpt(),
                                entry.getKey().equals(current) ? "now" : "",
                                () -> reopen.accept(Encoding.named(entry.getKey()))))
                        .toList());
        this.previews = previews;
        this.reopen = reopen;
    }

    static void open(Editor editor, BufferReloader reloader) {
        Buffer buffer = editor.buffer();
        editor.awaitLoaded(buffer);
        Decoded saved = buffer.saved();
        Map<String, Preview> previews = editor.jobs.await("Trying encodings", progress -> previews(saved, progress));
        editor.overlays.open(new EncodingPicker(
                editor, previews, saved.encoding().label(), encoding -> reloader.reopenAs(buffer, encoding)));
    }

    @Override
    public @Nullable Preview preview() {
        Item item = highlighted();
        return item == null ? null : previews.get(item.label());
    }

    /** Any encoding can be typed by its name, listed or not. */
    @Override
    protected void enter() {
        if (awaitChosen() == null || (!isBrowsed() && Encoding.namedOrNull(query()) != null)) {
            reopen.accept(Encoding.named(finish()));
        } else {
            super.enter();
        }
    }

    /** Only the part where the encodings begin to differ is read in each. */
    private static Map<String, Preview> previews(Decoded saved, Progress progress) {
        Set<Encoding> encodings = new LinkedHashSet<>(List.of(saved.encoding()));
        encodings.addAll(saved.likelyEncodings(progress));
        UNDETECTED.forEach(name -> encodings.add(Encoding.named(name)));

        Text text = saved.text();
        long first = saved.encoding().unit() == 1 ? firstBeyondAscii(text, progress) : 0;
        long from = first < PREVIEW_BYTES / 2 ? 0 : first - first % 2 - PREVIEW_BYTES / 4;
        long to =
                text.at(Math.min(text.length(), from + PREVIEW_BYTES)).snapped().offset();
        Decoded part = new Decoded(text.slice(from, to), saved.encoding());
        Map<String, Preview> previews = new LinkedHashMap<>();
        for (Encoding encoding : encodings) {
            try {
                Text shown = text.slice(0, from)
                        .concat(part.loadedAs(encoding, progress).text());
                long cursor =
                        shown.at(Math.min(first, shown.length())).snapped().offset();
                previews.put(encoding.label(), new Preview(shown, Selections.at(cursor), Delta.NONE));
            } catch (Failure unreadable) {
                // An encoding that would not give the same bytes back is not offered.
            }
        }
        return previews;
    }

    /** 0 if there is no such byte. */
    private static long firstBeyondAscii(Text text, Progress progress) {
        for (long from = 0; from < text.length(); from += PREVIEW_BYTES) {
            progress.report(from, text.length());
            byte[] block = text.bytes(from, Math.min(text.length(), from + PREVIEW_BYTES));
            for (int at = 0; at < block.length; at++) {
                if (block[at] < 0) {
                    return from + at;
                }
            }
        }
        return 0;
    }
}
