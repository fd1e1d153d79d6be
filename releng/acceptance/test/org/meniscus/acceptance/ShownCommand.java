package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A command after {@code $} in a page's {@code console} block, with the lines shown below it. An ellipsis is a gap. */
record ShownCommand(String line, List<String> output) {
    static List<ShownCommand> in(Path page) throws IOException {
        List<ShownCommand> commands = new ArrayList<>();
        boolean inBlock = false;
        for (String line : Files.readAllLines(page)) {
            if (line.startsWith("```")) {
                inBlock = line.equals("```console");
            } else if (inBlock && line.startsWith("$ ")) {
                commands.add(new ShownCommand(line.substring(2), new ArrayList<>()));
            } else if (inBlock && !line.strip().equals("…")) {
                commands.get(commands.size() - 1).output().add(line);
            }
        }
        assertFalse(commands.isEmpty(), page + " shows no command");
        return commands;
    }

    /** Runs a page that saves records. It shows the ids of 2026, and the day on which it was written. */
    static void followChain(Path page, Product product) throws IOException, InterruptedException {
        for (ShownCommand shown : in(page)) {
            List<String> output = shown.output().stream()
                    .filter(line -> !line.contains("2026-12-21"))
                    .map(ShownCommand::thisYear)
                    .toList();
            new ShownCommand(thisYear(shown.line()), output).runInProcess(product);
        }
    }

    private static String thisYear(String text) {
        return text.replace("2026-000", Year.now() + "-000");
    }

    /** Runs it in a shell, in the product's folder, and checks that it prints the lines shown, in their order. */
    Product.Run run(Product product) throws IOException, InterruptedException {
        return check(shell(product, line));
    }

    /** The same for a line that is one command of Meniscus, of which the shell only splits the words. */
    void runInProcess(Product product) throws IOException, InterruptedException {
        String[] words = shell(product, "printf '%s\\n' " + line).out().split("\n");
        assertEquals("meniscus", words[0]);
        Product.Run run = product.run(Arrays.copyOfRange(words, 1, words.length));
        check(new Product.Run(run.status(), run.out().replace(product.folder + "/", ""), run.err()));
    }

    private static Product.Run shell(Product product, String script) throws IOException, InterruptedException {
        return product.await(product.command().command("sh", "-c", script));
    }

    private Product.Run check(Product.Run run) {
        List<String> rest = run.succeeded().out().lines().toList();
        for (String shown : output) {
            int at = rest.indexOf(shown);
            assertTrue(at >= 0, () -> line + "\ndoes not print\n" + shown + "\nbut\n" + run.out());
            rest = rest.subList(at + 1, rest.size());
        }
        return run;
    }
}
