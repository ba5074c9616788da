package dev.raze.editor.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The rules that apply in one place, sorted by the byte that they can start with. Any thread may use it. */
final class RuleSet {
    private static final Rule[] NONE = {};

    final List<Rule> rules;

    /** How to colour what no rule matches, if that is code. */
    final @Nullable Vocabulary vocabulary;

    private final AtomicReferenceArray<Rule @Nullable []> byByte = new AtomicReferenceArray<>(256);

    RuleSet(List<Rule> rules, @Nullable Vocabulary vocabulary) {
        this.rules = rules;
        this.vocabulary = vocabulary;
    }

    Rule[] startingWith(int value) {
        Rule[] known = byByte.get(value);
        if (known == null) {
            List<Rule> candidates = new ArrayList<>();
            for (Rule rule : rules) {
                if (rule.start.canStartWith(value)) {
                    candidates.add(rule);
                }
            }
            known = candidates.toArray(NONE);
            byByte.set(value, known);
        }
        return known;
    }
}
