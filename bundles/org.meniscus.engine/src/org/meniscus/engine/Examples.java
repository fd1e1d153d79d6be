package org.meniscus.engine;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.files.Names;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/** The examples that the installed calculators ship. */
public final class Examples {
    /** An example with the id and the field of its calculator. */
    public record Listed(String calculator, String field, Example example) {
        public boolean isProcedure() {
            return example.files().get(0).equals("procedure.yaml");
        }
    }

    private final Plugins plugins;

    public Examples(Plugins plugins) {
        this.plugins = plugins;
    }

    /** @param failures is told of each calculator that could not be asked */
    public List<Listed> list(Consumer<Message> failures) {
        return listed(Declaration::examples, failures);
    }

    /** The jobs, and then the procedures. */
    public List<Listed> all(Consumer<Message> failures) {
        List<Listed> all = new ArrayList<>(listed(
                declared -> Stream.concat(declared.examples().stream(), declared.procedures().stream())
                        .toList(),
                failures));
        all.sort(Comparator.comparing(Listed::isProcedure));
        return all;
    }

    public Listed find(String name, Consumer<Message> failures) {
        List<Listed> all = all(failures);
        List<String> names = all.stream().map(listed -> listed.example().name()).toList();
        if (!names.contains(name)) {
            throw new InputException(MESSAGES.get("no-such-example", name, Names.suggestion(name, names)));
        }
        return all.get(names.indexOf(name));
    }

    public Job job(Listed listed) {
        Function<String, DataFile> files = opener(listed);
        return Job.parse(files.apply(listed.example().files().get(0)), files);
    }

    /** Opens an example's files by their names. */
    public Function<String, DataFile> opener(Listed listed) {
        Map<String, DataFile> files = files(listed);
        return name -> {
            if (!files.containsKey(name)) {
                throw new PluginException(
                        MESSAGES.get("example-does-not-list", listed.example().name(), name));
            }
            return files.get(name);
        };
    }

    /** Writes an example's files into a folder, never over other files, and returns their paths, the job's first. */
    public List<Path> copy(Listed listed, Path folder) {
        Map<String, DataFile> files = files(listed);
        List<Path> targets = files.keySet().stream().map(folder::resolve).toList();
        for (Path target : targets) {
            if (Files.exists(target)) {
                throw new InputException(MESSAGES.get("example-file-exists").at(target));
            }
        }
        try {
            Files.createDirectories(folder);
            for (DataFile file : files.values()) {
                try (InputStream in = file.open()) {
                    Files.copy(in, folder.resolve(file.name()));
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("example-not-written", DataFiles.reason(e)).at(folder));
        }
        return targets;
    }

    List<Listed> of(String calculator) {
        return PluginException.guard(
                PluginKind.CALCULATOR,
                calculator,
                () -> of(calculator, plugins.get(PluginKind.CALCULATOR, calculator), Declaration::examples));
    }

    private List<Listed> listed(Function<Declaration, List<Example>> kind, Consumer<Message> failures) {
        return plugins.askEach(PluginKind.CALCULATOR, (id, calculator) -> of(id, calculator, kind), failures).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Listed> of(String id, Calculator calculator, Function<Declaration, List<Example>> kind) {
        return kind.apply(calculator.declaration()).stream()
                .map(example -> new Listed(id, calculator.declaration().field(), example))
                .toList();
    }

    private Map<String, DataFile> files(Listed listed) {
        Map<String, DataFile> files = new LinkedHashMap<>();
        listed.example().files().forEach(name -> files.put(name, file(listed, name)));
        return files;
    }

    DataFile file(Listed listed, String name) {
        Class<?> owner = plugins.get(PluginKind.CALCULATOR, listed.calculator()).getClass();
        String resource = "/examples/" + listed.example().name() + "/" + name;
        try (InputStream in = owner.getResourceAsStream(resource)) {
            if (in == null || !name.matches("\\w[\\w. -]*")) {
                throw new PluginException(MESSAGES.get("example-lacks", listed.calculator(), resource));
            }
            return DataFile.of(name, in.readAllBytes());
        } catch (IOException e) {
            throw new PluginException(MESSAGES.get("example-unreadable", resource, DataFiles.reason(e)));
        }
    }
}
