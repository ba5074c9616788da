package dev.raze.editor.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulePatternTest {
    @ParameterizedTest
    @CsvSource({"(?:|), x", "(?:|), (?!)", "(b?)?, \\A", "([(]?|\\(?), x"})
    void aRuleThatBacktracksWithoutReadingIsStopped(String group, String end) {
        RulePattern rule = new RulePattern("a" + group.repeat(60) + end);
        assertThat(rule.isFoundIn("a")).isFalse();
        assertThat(rule.canStartWith('a')).isTrue();
    }

    @Test
    void countingItsGroupsDoesNotChangeWhatARuleMatches() {
        RulePattern rule = new RulePattern("^" + "(a|b)".repeat(12) + "[(\\]]\\(\\Q(\\E(?<=(\\())\\1$");
        assertThat(rule.isFoundIn("ab".repeat(6) + "(((a")).isTrue();
        assertThat(rule.isFoundIn("ab".repeat(6) + "?((a")).isFalse();
        assertThat(rule.isFoundIn("ab".repeat(6) + "(((b")).isFalse();
    }
}
