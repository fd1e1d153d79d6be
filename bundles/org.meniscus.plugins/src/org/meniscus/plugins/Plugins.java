package org.meniscus.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.api.report.Statement;
import org.meniscus.uncertainty.message.Message;

/** The plug-ins that are installed at this moment. Ask again for each job: they come and go. */
public interface Plugins {
    record Installed(String kind, String id, String bundle, String version) {}

    /** Sorted by id. No plug-in is loaded for this. */
    List<Installed> installed(PluginKind<?> kind);

    /**
     * @throws org.meniscus.api.InputException if none has that id
     * @throws PluginException if it cannot be loaded, or if several have that id
     */
    <T> T get(PluginKind<T> kind, String id);

    /** The name and version of a plug-in's bundle, and of the Meniscus bundles that it uses. */
    List<Statement> software(Object plugin);

    /** Works out on demand the SHA-256 of the jars of those bundles, by name. */
    default Supplier<Map<String, String>> checksums(List<Statement> software) {
        return Map::of;
    }

    /** Calls the listener, on any thread, when a plug-in comes or goes. Run the result to stop that. */
    Runnable onChange(Runnable listener);

    /** What is wrong with those that are installed, a sentence for each. It loads the ones that the lab added. */
    default List<Message> problems() {
        return List.of();
    }

    /** Those of every kind that is listed. */
    default List<Installed> installed() {
        return PluginKind.ALL.stream().flatMap(kind -> installed(kind).stream()).toList();
    }

    default List<String> ids(PluginKind<?> kind) {
        return installed(kind).stream().map(Installed::id).distinct().toList();
    }

    /** Asks every plug-in of a kind, given its id. One that fails is reported and does not stop the others. */
    default <T, R> List<R> askEach(PluginKind<T> kind, BiFunction<String, T, R> question, Consumer<Message> failures) {
        List<R> answers = new ArrayList<>();
        for (String id : ids(kind)) {
            try {
                answers.add(PluginException.guard(kind, id, () -> question.apply(id, get(kind, id))));
            } catch (PluginException | IllegalArgumentException e) {
                failures.accept(Message.of(e));
            }
        }
        return answers;
    }
}
