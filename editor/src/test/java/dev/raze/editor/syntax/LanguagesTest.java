package dev.raze.editor.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    private static final String RELEASED = """
            plain actionscript assembly assembly-6502 batch bbcode c clojure cpp csharp css csv d dart diff dockerfile dtd
            fortran git-commit git-rebase go groovy hosts htaccess html ini java javascript json jsonc jsp kotlin latex less
            lisp lua makefile markdown mxml nsis pascal perl php powershell properties protobuf python raze ruby rust sas
            scala shell sql tcl toml typescript vhdl visual-basic xml yaml""";

    @Test
    void everyReleasedNameStillNamesItsLanguage() {
        for (String name : RELEASED.split("\\s", -1)) {
            assertThat(Languages.BUILT_IN.require(name.toUpperCase(Locale.ROOT)).id())
                    .isEqualTo(name);
        }
        assertThat(Languages.BUILT_IN.require("py").id()).isEqualTo("python");
        assertThatThrownBy(() -> Languages.BUILT_IN.require("pyton"))
                .hasMessage("unknown language 'pyton' (did you mean 'python'?)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            src/Main.JAVA           |                               | java
            CMakeLists.txt          |                               | cmake
            notes.txt               | #!/bin/sh                     | plain
            Dockerfile.dev          |                               | dockerfile
            Makefile.am             |                               | makefile
            dockerfile.py           |                               | python
            .env.local              |                               | dotenv
            .gitignore              |                               | ignore
            /etc/nginx/mime.conf    |                               | nginx
            /etc/resolv.conf        |                               | conf
            /etc/cron.d/backup      |                               | crontab
            /tmp/crontab.x1Yz       |                               | crontab
            /home/a/.ssh/config     |                               | ssh-config
            app.log.2.gz            |                               | log
            app.log.2024-01-02      |                               | log
            /var/log/syslog.1       |                               | log
            src/log/Logger.java     |                               | java
            config.h.in             |                               | c
            C:\\src\\a.rs           |                               | rust
            a.m                     | #import <b.h>                 | objective-c
            a.m                     | function y = f(x)             | matlab
            a.pl                    | :- module(a, []).             | prolog
            a.conf                  | <?xml version="1.0"?>         | xml
            run                     | #!/usr/bin/env -S python3.12 -u | python
            run                     | #!/usr/bin/Rscript            | r
            run                     | #!/usr/bin/unknown            | plain
            -                       | diff --git a/a b/a            | diff
            -                       | 2024-01-02T03:04:05Z started  | log
            -                       | {"a": 1}                      | json
            vector                  | // <vector> -*- C++ -*-       | cpp
            functions               | # vim: set ft=sh:             | shell
            README                  | Hello.                        | plain
            """)
    void aFileIsKnownByItsPathOrItsFirstLine(String path, String firstLine, String language) {
        assertThat(Languages.BUILT_IN
                        .detect(path, Text.of(Objects.toString(firstLine, "")))
                        .id())
                .isEqualTo(language);
    }

    @Test
    void thePageListsEveryLanguage() throws IOException {
        List<String> ids = Languages.BUILT_IN.all().stream().map(Language::id).toList();
        assertThat(Files.readString(Path.of("../docs/languages.md")).replaceAll("\\s+", " "))
                .contains(String.join(", ", ids));
    }
}
