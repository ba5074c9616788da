package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.features.places.PlaceList;
import dev.raze.editor.features.places.PlacePicker;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.scripts.batch.GlobFilter;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.Prompt;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Finds in files as you type. A search that the user has picked from goes on, so that F9 has all of it. */
final class ProjectSearch extends PlacePicker {
    /** The next frame waits this long for a first result, so that the list does not blink at each key. */
    private static final long FIRST_RESULT_MILLIS = 30;

    private final CurrentSearch currentSearch;
    private SearchOptions options;
    private String globs = "";

    /** Null while the line is empty, or is no pattern. */
    private @Nullable Running running;

    private @Nullable String problem;

    ProjectSearch(Editor editor, Places places, CurrentSearch currentSearch) {
        super(editor, places.newList("Find in files:"), PromptHistory.SEARCHES);
        this.currentSearch = currentSearch;
        options = currentSearch.options;
        field.set(QueryPrompt.suggestion(editor.buffer(), currentSearch));
    }

    /** The line is the pattern, and narrows nothing. */
    @Override
    protected String query() {
        return "";
    }

    @Override
    public void opened() {
        super.opened();
        field.selectAll();
        if (running == null) {
            changed();
        }
    }

    @Override
    protected void changed() {
        PlaceList list = startList();
        running = null;
        problem = null;
        try {
            if (!field.value().isEmpty()) {
                running = new Running(list, options.query(field.value()));
                running.start();
            }
        } catch (Failure failure) {
            problem = failure.getMessage();
        }
        super.changed();
    }

    @Override
    protected boolean shortcut(Key key) {
        SearchOptions switched = options.after(key);
        if (switched != null) {
            options = switched;
            currentSearch.options = switched;
            changed();
        } else if (key.name().equals("alt-g")) {
            askForGlobs();
        } else if (key.name().equals("ctrl-r") && running != null) {
            Query query = running.query;
            currentSearch.remember(finish(), query);
            editor.overlays.open(new ProjectReplace(editor, options, query));
        } else {
            if (key.cancels() && isSearching()) {
                startList();
            } else if (key.name().equals("enter") || key.name().equals("alt-enter")) {
                awaitFirst();
            }
            return super.shortcut(key);
        }
        return true;
    }

    @Override
    public boolean closeForShortcut() {
        awaitFirst();
        editor.promptHistory(PromptHistory.SEARCHES).add(field.value());
        return super.closeForShortcut();
    }

    @Override
    public void closed() {
        if (running != null && list().size() > 0) {
            currentSearch.remember(field.value(), running.query);
        }
        super.closed();
    }

    @Override
    protected StyledRow.Message note() {
        int count = list().size();
        if (problem != null || (count == 0 && running != null && !isSearching())) {
            return new StyledRow.Message(problem != null ? problem : "no file has a match", Role.ERROR);
        }
        String lines = (count == FileSearch.MOST_HITS ? "the first " : "") + count + (count == 1 ? " line" : " lines");
        return running == null
                ? NO_NOTE
                : new StyledRow.Message(lines + (isSearching() ? " so far" : ""), Role.MENU_DETAIL);
    }

    @Override
    protected List<StyledRow.Hint> hints() {
        List<StyledRow.Hint> hints = new ArrayList<>(options.hints());
        hints.add(0, new StyledRow.Hint("Alt-G", globs.isBlank() ? "files" : globs));
        hints.add(new StyledRow.Hint("Alt-Enter", "edit these lines"));
        hints.add(new StyledRow.Hint("Ctrl-R", "replace in all files"));
        return hints;
    }

    private boolean isSearching() {
        return running != null && running.job.isPending();
    }

    private void awaitFirst() {
        Running search = running;
        if (search != null && list().size() == 0) {
            editor.jobs.await("Searching files", progress -> search.files.awaitFirst());
            search.collect();
        }
    }

    private void askForGlobs() {
        editor.overlays.open(new Prompt(editor, "In files:") {
            @Override
            public void opened() {
                field.set(globs);
                field.selectAll();
            }

            @Override
            protected StyledRow.Message note() {
                return new StyledRow.Message("such as *.java src/ !*Test*", Role.MENU_DETAIL);
            }

            @Override
            protected void enter() {
                globs = finish().strip();
                ProjectSearch.this.changed();
            }
        });
    }

    /** One search, and the list that it fills. */
    private final class Running implements PlaceList.Source {
        final Query query;
        final FileSearch files;
        final LatestJob job = editor.jobs.latest("Searching files");
        private final PlaceList list;
        private final AtomicBoolean isAnnounced = new AtomicBoolean();
        private boolean isReleased;

        Running(PlaceList list, Query query) {
            this.list = list;
            this.query = query;
            files = new FileSearch(
                    editor, query, new GlobFilter(globs.isEmpty() ? List.of() : List.of(globs.split("\\s+", 0))));
        }

        void start() {
            list.setSource(this);
            job.start(
                    progress -> {
                        files.run(this::announce, progress);
                        return true;
                    },
                    done -> collect(),
                    failure -> problem = failure.getMessage());
            editor.jobs.<Boolean>awaitUnlessTyping(
                    "Searching files", progress -> files.awaitFirst(FIRST_RESULT_MILLIS));
            collect();
        }

        @Override
        public void complete() {
            job.finish();
        }

        @Override
        public void visited() {
            currentSearch.mark(query);
        }

        @Override
        public void released() {
            isReleased = true;
            job.cancel();
        }

        void collect() {
            isAnnounced.set(false);
            if (!isReleased) {
                list.add(files.take());
                refresh();
            }
        }

        private void announce() {
            if (!isAnnounced.getAndSet(true)) {
                editor.events.post(this::collect);
            }
        }
    }
}
