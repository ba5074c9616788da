package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static dev.raze.editor.scripts.interpreter.Scripted.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Increment, replace-keeping-case and the conflict commands. */
class RewritingTest {
    private static final String CONFLICTS = "a\n<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> b\nm\n" + "<<<<<<< HEAD\r\n3\r\n"
            + "\\|".repeat(7) + " base\r\n0\r\n=======\r\n>>>>>>> b";

    @Test
    void incrementKeepsLeadingZerosAndTellsASignFromAHyphen() {
        assertText("[007 099 10 -1 2024-05 0|]", "increment", "008 100 11 0 2025-06 1");
        assertText("[010 10 0 000|]", "increment -3", "007 7 -3 -003");
        assertText("99999999999999999999", "increment +1", "100000000000000000000");
        assertEdit("[9|] 9", "increment", "[10|] 9");
        assertText("v[-5|] v-[5|]", "increment", "v-4 v-6");
    }

    @Test
    void incrementSaysWhenItTakesANumberApart() {
        for (String number : List.of("1.5", "1,999", "v1.4.9")) {
            assertThat(warnings(number, "select-all; increment"))
                    .singleElement()
                    .asString()
                    .contains("in each of its parts");
        }
        assertThat(warnings("1, 2. 3-4", "select-all; increment")).isEmpty();
        assertThat(warnings("1,2", "select-matches /\\d/; increment")).isEmpty();
    }

    @Test
    void incrementTakesTheNumberAtTheCursor() {
        assertText("x -1|2| 5", "increment 2", "x -10 5");
        assertText("|-1", "increment 2", "1");
        assertText("v1|.9", "increment", "v2.9");
        assertFails("|a 1", "increment", "no number at the cursor");
    }

    @Test
    void aNameKeepsItsStyle() {
        String styles = "get_user getUser GetUser GET_USER get-user getuser";
        for (String names : List.of("'get_user' 'find_id'", "'getUser' 'findId'", "'GET_USER' 'find-id'")) {
            assertText(styles, "replace-keeping-case " + names, "find_id findId FindId FIND_ID find-id getuser");
        }
        assertText("user User USER", "replace-keeping-case 'user' 'superUser'", "superUser SuperUser SUPER_USER");
        assertText("getURL getUrl get_url", "replace-keeping-case 'getURL' 'toID'", "toID toID to_id");
        assertText("Old hat, old hat", "replace-keeping-case 'old hat' 'new cap'", "New cap, new cap");
        assertText("a.É a.é", "replace-keeping-case 'é' '$1'", "a.$1 a.$1");
    }

    @Test
    void conflictsAreSettledWithoutTheirBase() {
        assertText(CONFLICTS, "take-ours", "a\n1\nm\n3\r\n");
        assertText(CONFLICTS, "take-theirs", "a\n2\nm\n");
        assertText(CONFLICTS, "take-both", "a\n1\n2\nm\n3\r\n");
        assertText(CONFLICTS, "find '3'; take-theirs; doc-start; take-ours", "a\n1\nm\n");
    }

    @Test
    void aDividerThatIsInDoubtIsRefused() {
        String underlined = "x\n<<<<<<< a\nOptions\n=======\nkept\n=======\nother\n>>>>>>> b\n";
        for (String command : List.of("take-ours", "take-theirs", "take-both")) {
            assertThatThrownBy(() -> assertText(underlined, command, ""))
                    .hasMessageContaining("more than one line could divide the conflict at line 2");
        }
    }

    @Test
    void aBaseSettlesWhereOursEnds() {
        String ours = "<<<<<<< a\nOptions\n=======\n" + "\\|".repeat(7) + " base\n";
        assertText(ours + "=======\nother\n>>>>>>> b\n", "take-both", "Options\n=======\nother\n");
        String both = ours + "=======\nOther\n=======\n>>>>>>> b\n";
        assertText(both, "take-ours", "Options\n=======\n");
        assertThatThrownBy(() -> assertText(both, "take-theirs", "")).hasMessageContaining("more than one line");
    }

    @Test
    void whatOnlyLooksLikeAConflictStays() {
        for (String text : List.of("Title\n=======\n", "<<<<<<< a\nx\n>>>>>>> b\n", "<<<<<<< a\n=======\n")) {
            assertText(text, "take-ours", text);
        }
        assertText("<<<<<<< a\nT\n========\n=======\nx\n>>>>>>> b\n", "take-ours", "T\n========\n");
    }
}
