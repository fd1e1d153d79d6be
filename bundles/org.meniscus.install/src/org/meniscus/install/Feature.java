package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.meniscus.api.InputException;
import org.meniscus.uncertainty.message.Message;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a lab installs in one step, as its {@code feature.xml} describes it.
 *
 * @param bundles each one's version by its symbolic name
 * @param included the same for the features that it includes
 */
record Feature(
        String id,
        String label,
        String version,
        Map<String, String> bundles,
        Map<String, String> included,
        byte[] xml) {
    /** What an id may be made of, since it becomes part of a file's name. */
    static final String SYMBOLIC_NAME = "\\w[\\w.-]*";

    static Feature parse(String place, byte[] xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            Element root = builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
            String id = root.getAttribute("id");
            if (!id.matches(SYMBOLIC_NAME)) {
                throw new InputException(MESSAGES.get("bad-feature-id", id).at(place));
            }
            return new Feature(
                    id,
                    root.getAttribute("label"),
                    root.getAttribute("version"),
                    versions(root, "plugin"),
                    versions(root, "includes"),
                    xml);
        } catch (SAXException | IOException e) {
            throw new InputException(
                    MESSAGES.get("not-a-feature", Message.of(e)).at(place));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What users call it: {@code mass} for {@code org.meniscus.mass.feature}. */
    String name() {
        return id.replaceFirst("^org\\.meniscus\\.", "").replaceFirst("\\.feature$", "");
    }

    boolean isCalled(String typed) {
        return id.equals(typed) || name().equals(typed);
    }

    /** Whether it is the product itself, which only a new archive can change. */
    boolean isFixed() {
        return isCalled("platform") || isCalled("workbench");
    }

    private static Map<String, String> versions(Element root, String tag) {
        Map<String, String> versions = new LinkedHashMap<>();
        NodeList elements = root.getElementsByTagName(tag);
        for (int i = 0; i < elements.getLength(); i++) {
            if (elements.item(i) instanceof Element element) {
                versions.put(element.getAttribute("id"), element.getAttribute("version"));
            }
        }
        return versions;
    }
}
