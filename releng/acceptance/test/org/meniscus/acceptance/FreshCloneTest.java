package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first two steps: clone, then the README's first command, which has to build the product. */
@Order(0) // It takes longest, so it starts first.
class FreshCloneTest {
    @Test
    void theFirstCommandBuildsAndPrintsACertificate(@TempDir Path folder) throws Exception {
        assumeTrue(Files.exists(Product.CHECKOUT.resolve(".git")), "these sources are not a Git checkout");
        Path clone = folder.resolve("a clone");
        new Product(folder)
                .await(new ProcessBuilder("git", "clone", "--quiet", Product.CHECKOUT.toString(), clone.toString()))
                .succeeded();

        Product.Run run = ShownCommand.in(clone.resolve("README.md")).get(0).run(new Product(clone));

        assertTrue(run.err().startsWith("meniscus: building"), run.err());
        assertTrue(Files.readString(clone.resolve("certificate.html")).contains("200.002"));
    }
}
