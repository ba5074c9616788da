package dev.raze.editor.features.places;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import dev.raze.raz.Dir;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Places to go through one by one. It may grow. Its places follow edits for as long as someone holds it. */
public final class PlaceList {
    private static final int LONGEST_MESSAGE = 300;

    final Places places;
    final String title;
    final List<Picker.Item> items = new ArrayList<>();

    /** The list as the user left it. */
    @Nullable
    PlacePicker picker;

    private final Editor editor;
    private final List<TrackedPlace> all = new ArrayList<>();
    private final List<FilePlaces> files = new ArrayList<>();

    /** The numbers of the places that the user has narrowed it to, in order. */
    private @Nullable List<Integer> narrowed;

    private int current = -1;
    private int holds;
    private Source source = new Source() {};

    /** What a list's maker may want to hear of. */
    public interface Source {
        /** Adds the places that are still to come. It may wait, and may throw a {@link Failure}. */
        default void complete() {}

        /** The cursor is now at one of the places. */
        default void visited() {}

        /** Nobody holds the list any more. */
        default void released() {}
    }

    PlaceList(Editor editor, Places places, String title) {
        this.editor = editor;
        this.places = places;
        this.title = title;
    }

    public void setSource(Source maker) {
        source = maker;
    }

    public int size() {
        return all.size();
    }

    /** The number of the place that was visited last, or -1. */
    public int current() {
        return current;
    }

    public void add(List<PlaceItem> more) {
        Map<Object, FilePlaces> byOwner = new HashMap<>();
        for (PlaceItem place : more) {
            Locator locator = place.locator();
            FilePlaces file = byOwner.computeIfAbsent(
                    locator.buffer() != null ? locator.buffer() : locator.file(), owner -> new FilePlaces());
            TrackedPlace tracked = new TrackedPlace(this, all.size(), place, file, file.add(locator));
            all.add(tracked);
            items.add(new Picker.Item(place.label(), place.detail(), "", tracked, tracked));
        }
        for (FilePlaces file : byOwner.values()) {
            files.add(file);
            Buffer buffer = places.bufferOf(file.locator(0));
            if (buffer != null) {
                file.anchorIn(buffer);
            }
        }
    }

    /** Each hold ends with one {@link #release}. */
    public void hold() {
        if (holds++ == 0) {
            places.track(this);
        }
    }

    public void release() {
        if (--holds == 0) {
            places.untrack(this);
            files.forEach(FilePlaces::unanchor);
            source.released();
        }
    }

    /** Goes to the next or the previous place, and round at the ends. */
    public void step(Dir dir) {
        complete();
        List<TrackedPlace> chosen = chosen();
        int index = dir == Dir.RIGHT
                ? BinarySearch.first(chosen.size(), at -> chosen.get(at).number() > current)
                : BinarySearch.first(chosen.size(), at -> chosen.get(at).number() >= current) - 1;
        visit(chosen.get(Math.floorMod(index, chosen.size())).number());
    }

    /** A place that cannot be opened still counts as visited, so that the next step passes it. */
    public void visit(int number) {
        TrackedPlace target = all.get(number);
        current = number;
        target.place().beforeOpening().run();
        places.show(target.file());
        Text text = editor.executor.awaitState().text();
        target.file().anchorIn(editor.buffer());
        Locator now = target.locator();
        editor.workspace.jumps.keepMove();
        editor.executor.goTo(Position.of(text, now.on(text, now.line()).from(), 1));
        source.visited();
        List<TrackedPlace> chosen = chosen();
        int index = BinarySearch.first(chosen.size(), at -> chosen.get(at).number() >= number);
        String detail = target.place().detail();
        editor.messages.info((index + 1) + " of " + chosen.size() + ": "
                + detail.substring(0, Math.min(detail.length(), LONGEST_MESSAGE)));
    }

    /** Where the places are now, as far as the user has not narrowed the list. */
    public List<Locator> locators() {
        return chosen().stream().map(TrackedPlace::locator).toList();
    }

    /** Says that files were written, each with that change. */
    public void followOnDisk(Map<Path, Change> changes) {
        for (FilePlaces file : files) {
            Change change = changes.get(file.file());
            if (change != null) {
                file.followOnDisk(change);
            }
        }
    }

    void complete() {
        source.complete();
        if (all.isEmpty()) {
            throw new Failure("the last list has no places");
        }
    }

    /** Null, or no items, means all. */
    void narrowTo(@Nullable List<Picker.Item> matches) {
        narrowed = matches == null || matches.isEmpty()
                ? null
                : matches.stream()
                        .map(item -> ((TrackedPlace) item.action()).number())
                        .sorted()
                        .toList();
    }

    List<FilePlaces> files() {
        return files;
    }

    private List<TrackedPlace> chosen() {
        return narrowed == null ? all : narrowed.stream().map(all::get).toList();
    }
}
