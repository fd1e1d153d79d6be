package org.meniscus.workbench.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.engine.Examples;
import org.meniscus.files.Names;
import org.meniscus.lab.LabService;
import org.meniscus.uncertainty.message.Message;

/**
 * The calculators that are installed at one moment.
 *
 * @param calculators by id
 * @param problems why something that the lab installed is missing here
 */
public record Catalogue(Map<String, Declaration> calculators, List<String> problems) {
    /** Before the first look. */
    public static final Catalogue UNREAD = new Catalogue(Map.of(), List.of());

    /** Loads every calculator, so it is slow. */
    static Catalogue read(LabService lab, List<Message> folderProblems) {
        List<Message> problems = new ArrayList<>(folderProblems);
        Map<String, Declaration> calculators = lab.catalogue().calculators(problems::add);
        return new Catalogue(calculators, Message.texts(problems));
    }

    /** The ids of the calculators that match every word of a search, by field and in the order of their titles. */
    public SortedMap<String, List<String>> byField(String search) {
        SortedMap<String, List<String>> byField = new TreeMap<>();
        calculators.keySet().stream()
                .filter(id -> matches(search, words(id)))
                .sorted(Comparator.comparing(id -> calculators.get(id).title()))
                .forEach(id -> byField.computeIfAbsent(calculators.get(id).field(), field -> new ArrayList<>())
                        .add(id));
        return byField;
    }

    /** The calculator that a search most likely means: the one with the shortest title that has all its words. */
    Optional<String> byTitle(String search) {
        return calculators.keySet().stream()
                .filter(id -> !search.isBlank()
                        && matches(search, Names.key(calculators.get(id).title())))
                .min(Comparator.comparingInt(id -> calculators.get(id).title().length()));
    }

    public List<Examples.Listed> examples(String id) {
        Declaration declaration = calculators.get(id);
        return declaration.examples().stream()
                .map(example -> new Examples.Listed(id, declaration.field(), example))
                .toList();
    }

    private static boolean matches(String search, String words) {
        return Arrays.stream(search.split("\\s+")).map(Names::key).allMatch(words::contains);
    }

    private String words(String id) {
        Declaration declaration = calculators.get(id);
        return Stream.of(
                        Stream.of(id, declaration.title(), declaration.field(), declaration.method()),
                        declaration.results().stream().map(Parameter::label),
                        declaration.examples().stream().map(Example::title))
                .flatMap(words -> words.map(Names::key))
                .collect(Collectors.joining("\n"));
    }
}
