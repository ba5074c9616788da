package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.BinarySearch;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The items that the review list shows, changes before problems, and the row at which each starts. */
final class ReviewItems extends AbstractList<ReviewItem> {
    private final List<ReviewItem.Proposal> proposals = new ArrayList<>();
    private final List<ReviewedFile> files = new ArrayList<>();
    private final List<FileProblem> problems = new ArrayList<>();

    /** For each proposal, and then for the problems. */
    private long[] firstRows = new long[1];

    void add(ReviewedFile file) {
        files.add(file);
        for (int index = 0; index < file.size(); index++) {
            ReviewItem.Proposal proposal = new ReviewItem.Proposal(file, index);
            int count = proposals.size();
            if (count + 1 == firstRows.length) {
                firstRows = Arrays.copyOf(firstRows, 2 * firstRows.length);
            }
            firstRows[count + 1] = firstRows[count] + proposal.height();
            proposals.add(proposal);
        }
    }

    void add(FileProblem problem) {
        problems.add(problem);
    }

    List<ReviewedFile> files() {
        return files;
    }

    int problems() {
        return problems.size();
    }

    @Override
    public int size() {
        return proposals.size() + problems.size();
    }

    @Override
    public ReviewItem get(int index) {
        int problem = index - proposals.size();
        return problem < 0 ? proposals.get(index) : new ReviewItem.Problem(problems.get(problem), problem == 0);
    }

    /** With the size for an index, this is the number of rows. */
    long firstRow(int index) {
        int problem = index - proposals.size();
        return problem <= 0 ? firstRows[index] : firstRows[proposals.size()] + 1 + problem;
    }

    /** The item that a row belongs to, or the size if it is past the end. */
    int at(long row) {
        return BinarySearch.first(size(), index -> firstRow(index + 1) > row);
    }
}
