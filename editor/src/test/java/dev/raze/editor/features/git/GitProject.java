package dev.raze.editor.features.git;

import dev.raze.editor.start.app.Driver;
import dev.raze.editor.storage.repository.GitRun;
import java.nio.file.Files;
import java.nio.file.Path;

/** A repository in a test's working folder, with settings of its own so that this machine's do not count. */
record GitProject(Path home) {
    /** Runs the script in a new repository. */
    static GitProject of(Path home, String script) throws Exception {
        Files.createDirectories(Driver.work(home));
        GitProject project = new GitProject(home);
        project.sh("""
                git init -q; git symbolic-ref HEAD refs/heads/trunk
                printf '[user]\\nname=Ada\\nemail=ada@example.org\\n[commit]\\ngpgSign=false\\n' >>.git/config
                printf '[core]\\nautocrlf=false\\nhooksPath=.git/hooks\\n' >>.git/config
                mkdir -p .git/hooks
                commit() { git add -A; git commit -qm "$1"; }
                """ + script);
        return project;
    }

    String sh(String script) throws Exception {
        return GitRun.sh(Driver.work(home), script);
    }

    Driver openTrusted(String file) {
        return Driver.open(home, file).resize(100, 24).run("trust-project");
    }
}
