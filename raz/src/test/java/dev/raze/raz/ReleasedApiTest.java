package dev.raze.raz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Released API may grow, but nothing in released-api.txt may go or change its signature. */
class ReleasedApiTest {
    private static final String PACKAGE = "dev.raze.raz.";

    @Test
    void everyReleasedSignatureIsStillPublic() throws IOException, ClassNotFoundException {
        List<String> released;
        try (InputStream in = ReleasedApiTest.class.getResourceAsStream("released-api.txt")) {
            released = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        }
        assertThat(released).isNotEmpty();
        List<String> missing = new ArrayList<>(released);
        for (String name : released.stream()
                .map(line -> line.substring(0, line.indexOf(':')))
                .distinct()
                .toList()) {
            missing.removeAll(signatures(Class.forName(PACKAGE + name)));
        }
        assertThat(missing).as("released signatures that are gone").isEmpty();
    }

    /** One line for the type, for each of its direct supertypes, and for each public member, inherited or not. */
    static List<String> signatures(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> lines.add("extends " + parent.getTypeName()));
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add("new" + parameters(constructor));
        }
        for (Field field : type.getFields()) {
            lines.add(prefix(field, field.getGenericType()) + field.getName());
        }
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic() && method.getDeclaringClass().getName().startsWith(PACKAGE)) {
                lines.add(prefix(method, method.getGenericReturnType()) + method.getName() + parameters(method));
            }
        }
        return lines.stream()
                .map(line -> (type.getName() + ": " + line).replace(PACKAGE, "").replace("java.lang.", ""))
                .toList();
    }

    private static String prefix(Member member, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "") + type.getTypeName() + " ";
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(joining(", ", "(", executable.isVarArgs() ? "...)" : ")"));
    }
}
