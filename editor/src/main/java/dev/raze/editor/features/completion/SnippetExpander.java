package dev.raze.editor.features.completion;

import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.completion.SnippetParser.Literal;
import dev.raze.editor.features.completion.SnippetParser.Part;
import dev.raze.editor.features.completion.SnippetParser.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes a snippet out for one place: its variables, and each stop's default in all of that stop's places. */
final class SnippetExpander {
    /** A longer default is not repeated, or defaults that repeat each other could double without end. */
    private static final int LONGEST_REPEATED = 1000;

    private static final int DEEPEST = 64;

    /** An unknown variable becomes a stop, with a number past those that a snippet can have. */
    private static final int FIRST_UNKNOWN = 1_000_000;

    private static final int LAST = Integer.MAX_VALUE;

    private final UnaryOperator<String> layout;
    private final Map<String, String> variables;
    private final Map<String, List<Part>> defaults = new HashMap<>();
    private final Map<String, String> repeated = new HashMap<>();
    private final Map<String, Integer> unknown = new HashMap<>();
    private final List<RangeSet.Range<Snippet.Place>> places = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private long bytes;

    private SnippetExpander(UnaryOperator<String> layout, Map<String, String> variables) {
        this.layout = layout;
        this.variables = variables;
    }

    /** The layout gives what is written for each character, such as a line ending with its indentation for LF. */
    static Snippet expand(String source, UnaryOperator<String> layout, Map<String, String> variables) {
        SnippetExpander expander = new SnippetExpander(layout, variables);
        List<Part> parts = SnippetParser.parse(source);
        expander.findDefaults(parts);
        expander.write(parts);
        return expander.numbered();
    }

    private void findDefaults(List<Part> parts) {
        for (Part part : parts) {
            if (part instanceof Reference reference && !reference.content().isEmpty()) {
                defaults.putIfAbsent(reference.name(), reference.content());
                findDefaults(reference.content());
            }
        }
    }

    private void write(List<Part> parts) {
        for (Part part : parts) {
            long from = bytes;
            if (part instanceof Reference reference && usesContent(reference)) {
                write(reference.content());
            } else {
                String more = textOf(part, 0);
                text.append(more);
                bytes += Utf8.encode(more).length;
            }
            if (part instanceof Reference reference && (reference.isStop() || isUnknown(reference))) {
                places.add(new RangeSet.Range<>(
                        from, bytes, new Snippet.Place(numberOf(reference), reference.transform())));
            }
        }
    }

    private String textOf(Part part, int depth) {
        if (!(part instanceof Reference reference)) {
            return layout.apply(((Literal) part).text());
        }
        if (usesContent(reference)) {
            return textOf(reference.content(), depth + 1);
        }
        String value = reference.isStop()
                ? defaultOf(reference.name(), depth)
                : isUnknown(reference) ? reference.name() : variables.getOrDefault(reference.name(), "");
        return reference.transform() == null ? value : reference.transform().apply(value);
    }

    private String textOf(List<Part> parts, int depth) {
        return depth > DEEPEST
                ? ""
                : parts.stream().map(part -> textOf(part, depth)).collect(Collectors.joining());
    }

    private String defaultOf(String stop, int depth) {
        // It is empty while it is worked out, since it may name itself.
        if (repeated.putIfAbsent(stop, "") == null) {
            String whole = textOf(defaults.getOrDefault(stop, List.of()), depth + 1);
            repeated.put(stop, whole.length() > LONGEST_REPEATED ? "" : whole);
        }
        return repeated.getOrDefault(stop, "");
    }

    private boolean usesContent(Reference reference) {
        return !reference.content().isEmpty()
                && variables.getOrDefault(reference.name(), "").isEmpty();
    }

    private boolean isUnknown(Reference reference) {
        return !reference.isStop()
                && !variables.containsKey(reference.name())
                && reference.content().isEmpty()
                && reference.transform() == null;
    }

    private int numberOf(Reference reference) {
        if (!reference.isStop()) {
            return unknown.computeIfAbsent(reference.name(), name -> FIRST_UNKNOWN + unknown.size());
        }
        int number = Integer.parseInt(reference.name());
        return number == 0 ? LAST : number;
    }

    /** With the stops counted from 0. One that has no place to type in is none. */
    private Snippet numbered() {
        if (places.stream().noneMatch(place -> place.value().equals(new Snippet.Place(LAST, null)))) {
            places.add(new RangeSet.Range<>(bytes, bytes, new Snippet.Place(LAST, null)));
        }
        List<Integer> numbers = places.stream()
                .map(RangeSet.Range::value)
                .filter(place -> place.transform() == null)
                .map(Snippet.Place::stop)
                .distinct()
                .sorted()
                .toList();
        List<RangeSet.Range<Snippet.Place>> counted = new ArrayList<>();
        for (RangeSet.Range<Snippet.Place> place : places) {
            int stop = Collections.binarySearch(numbers, place.value().stop());
            if (stop >= 0) {
                counted.add(new RangeSet.Range<>(
                        place.from(),
                        place.to(),
                        new Snippet.Place(stop, place.value().transform())));
            }
        }
        return new Snippet(text.toString(), counted);
    }
}
