package dev.raze.editor.features.review;

import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.storage.edits.FileOperation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** The findings of one review, what the user has rejected, and which files the list is narrowed to. */
final class Review {
    final String title;

    private final List<ReviewedFile> files = new ArrayList<>();
    private final Set<Path> paths = new HashSet<>();
    private final List<FileProblem> problems = new ArrayList<>();
    private ReviewItems shown = new ReviewItems();
    private String filter = "";
    private Predicate<String> isShown = name -> true;
    private long changes;
    private long rejected;

    Review(String title) {
        this.title = title;
    }

    void add(Finding finding) {
        if (finding instanceof ReviewedFile file) {
            files.add(file);
            paths.add(file.path());
            changes += file.size();
            show(file);
        } else if (finding instanceof FileProblem problem) {
            problems.add(problem);
            show(problem);
        }
    }

    ReviewItems shown() {
        return shown;
    }

    List<FileProblem> problems() {
        return problems;
    }

    boolean isEmpty() {
        return files.isEmpty() && problems.isEmpty();
    }

    String filter() {
        return filter;
    }

    /** Shows only the files whose path holds a text, in any case. A star stands for any characters. */
    void narrow(String text) {
        String[] pieces = text.toLowerCase(Locale.ROOT).split("\\*", 0);
        filter = text;
        isShown = name -> holdsInOrder(name.toLowerCase(Locale.ROOT), pieces);
        shown = new ReviewItems();
        files.forEach(this::show);
        problems.forEach(this::show);
    }

    void toggle(ReviewItem.Proposal proposal) {
        rejected += proposal.isAccepted() ? 1 : -1;
        proposal.file().rejected().flip(proposal.index());
        keepDependentsInStep(proposal.file());
    }

    /** Rejects all the changes of these files, or accepts them if all are rejected already. */
    void toggle(List<ReviewedFile> some) {
        boolean rejects = some.stream().anyMatch(file -> file.accepted() > 0);
        some.forEach(file -> setRejected(file, rejects));
        if (some.size() == 1) {
            keepDependentsInStep(some.get(0));
        }
    }

    List<EditStep> accepted() {
        return files.stream()
                .filter(file -> file.accepted() > 0)
                .map(ReviewedFile::acceptedStep)
                .toList();
    }

    String summary() {
        return (rejected == 0 ? "" : Counts.number(changes - rejected) + " of ")
                + Counts.of(changes, "change") + " in " + Counts.of(paths.size(), "file")
                + (problems.isEmpty() ? "" : ", " + Counts.number(problems.size()) + " failed");
    }

    /** What builds on an operation is rejected and accepted with it, as a new file's lines are. */
    private void keepDependentsInStep(ReviewedFile toggled) {
        if (toggled.step() instanceof FileOperation operation) {
            List<EditStep> needed = new ArrayList<>(List.of(operation));
            for (ReviewedFile later : files.subList(files.indexOf(toggled) + 1, files.size())) {
                if (needed.stream().anyMatch(later.step()::overlaps)) {
                    setRejected(later, toggled.accepted() == 0);
                    needed.add(later.step());
                }
            }
        }
    }

    private void setRejected(ReviewedFile file, boolean rejects) {
        rejected += rejects ? file.accepted() : -file.rejected().cardinality();
        file.rejected().set(0, file.size(), rejects);
    }

    private void show(ReviewedFile file) {
        if (isShown.test(file.name())) {
            shown.add(file);
        }
    }

    private void show(FileProblem problem) {
        if (isShown.test(problem.name())) {
            shown.add(problem);
        }
    }

    private static boolean holdsInOrder(String name, String[] pieces) {
        int from = 0;
        for (String piece : pieces) {
            int at = name.indexOf(piece, from);
            if (at < 0) {
                return false;
            }
            from = at + piece.length();
        }
        return true;
    }
}
