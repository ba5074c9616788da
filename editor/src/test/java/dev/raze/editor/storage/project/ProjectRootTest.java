package dev.raze.editor.storage.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectRootTest {
    @TempDir
    Path home;

    @Test
    void inARepositoryTheOutermostMarkerIsTheRoot() throws IOException {
        touch("repo/.git", "repo/app/pom.xml", "repo/app/part/pom.xml", "pom.xml");
        assertThat(rootOf("repo/app/part/A.java", "repo/app/part"))
                .isEqualTo(new ProjectRoot(home.resolve("repo"), home.resolve("repo/app")));
        assertThat(rootOf("repo/tools/A.java", "").root()).isEqualTo(home.resolve("repo"));
    }

    @Test
    void elsewhereItIsTheNearestMarkerOrTheWorkingFolder() throws IOException {
        touch("work/unpacked/pom.xml");
        assertThat(rootOf("work/unpacked/src/A.java", "work").project()).isEqualTo(home.resolve("work/unpacked"));
        assertThat(rootOf("work/src/A.java", "work").project()).isEqualTo(home.resolve("work"));
        assertThat(rootOf("other/A.java", "work").project()).isEqualTo(home.resolve("other"));
    }

    @Test
    void theHomeFolderIsNoProjectForWhatLiesBelowIt() throws IOException {
        touch(".git", "pom.xml");
        assertThat(rootOf("Downloads/A.java", "").project()).isEqualTo(home.resolve("Downloads"));
        assertThat(rootOf("A.java", "").project()).isEqualTo(home);
    }

    private ProjectRoot rootOf(String file, String workingFolder) {
        return ProjectRoot.of(home.resolve(file), List.of("pom.xml"), home.resolve(workingFolder), home);
    }

    private void touch(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(home.resolve(name).getParent());
            Files.createFile(home.resolve(name));
        }
    }
}
