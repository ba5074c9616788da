package dev.raze.editor.features.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The findings of one review, what the user has rejected, and which files the list is narrowed to. */
final class Review {
    final String title;

    private final List<ReviewedFile> files = new ArrayList<>();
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
        if (finding instanceof FilePatch patch) {
            files.add(new ReviewedFile(patch, new BitSet(0)));
            changes += patch.size();
            show(files.get(files.size() - 1));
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
    }

    /** Rejects all the changes of these files, or accepts them if all are rejected already. */
    void toggle(List<ReviewedFile> some) {
        boolean rejects = some.stream().anyMatch(file -> file.accepted() > 0);
        for (ReviewedFile file : some) {
            rejected += rejects ? file.accepted() : -file.patch().size();
            file.rejected().set(0, file.patch().size(), rejects);
        }
    }

    List<AcceptedPatch> accepted() {
        return files.stream()
                .filter(file -> file.accepted() > 0)
                .map(file -> AcceptedPatch.of(file.patch(), file.rejected()))
                .toList();
    }

    String summary() {
        return (rejected == 0 ? "" : Counts.number(changes - rejected) + " of ")
                + Counts.of(changes, "change") + " in " + Counts.of(files.size(), "file")
                + (problems.isEmpty() ? "" : ", " + Counts.number(problems.size()) + " failed");
    }

    private void show(ReviewedFile file) {
        if (isShown.test(file.patch().name())) {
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
