package org.meniscus.report.dcc.internal;

import static org.meniscus.report.dcc.internal.DccReportMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.message.Message;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a certificate that is being read. Elements of other namespaces are not seen. */
record DccElement(String file, Element element) {
    static final String DCC = "https://ptb.de/dcc";
    static final String SI = "https://ptb.de/si";

    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    static DccElement parse(DataFile file) {
        try (InputStream in = file.open()) {
            // An editor that saves as UTF-16 leaves the declaration as it was, so a byte-order mark overrules that.
            in.mark(1);
            boolean decoded = in.read() >= 0xef || file.option("encoding").isPresent();
            in.reset();
            InputSource source = decoded ? new InputSource(new StringReader(file.text())) : new InputSource(in);
            return new DccElement(file.name(), parser().parse(source).getDocumentElement());
        } catch (SAXParseException e) {
            Message cause = String.valueOf(e.getMessage()).contains(NO_DOCTYPE)
                    ? MESSAGES.get("doctype")
                    : MESSAGES.get("malformed-xml", Message.of(e));
            throw new InputException(cause.at(Places.line(file.name(), Math.max(1, e.getLineNumber()))));
        } catch (SAXException | IOException e) {
            throw new InputException(
                    MESSAGES.get("unreadable-xml", Message.of(e)).at(file.name()));
        }
    }

    /** Without a DOCTYPE there are no entities, so the parser opens nothing but the certificate. */
    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature(NO_DOCTYPE, true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    String name() {
        return element.getLocalName();
    }

    List<DccElement> children() {
        List<DccElement> children = new ArrayList<>();
        for (var child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element found
                    && (DCC.equals(found.getNamespaceURI()) || SI.equals(found.getNamespaceURI()))) {
                children.add(new DccElement(file, found));
            }
        }
        return children;
    }

    /** @param path local names with slashes between them */
    List<DccElement> all(String path) {
        List<DccElement> found = List.of(this);
        for (String step : path.split("/")) {
            found = found.stream()
                    .flatMap(node -> node.children().stream())
                    .filter(node -> node.name().equals(step))
                    .toList();
        }
        return found;
    }

    Optional<DccElement> first(String path) {
        return all(path).stream().findFirst();
    }

    String text() {
        return element.getTextContent().replaceAll("\\s+", " ").strip();
    }

    /** Empty if there is no such element. */
    String text(String path) {
        return first(path).map(DccElement::text).orElse("");
    }

    /** A text that can be there in several languages: in English, or else in the first. */
    String words(String path) {
        List<DccElement> versions = all(path + "/content");
        return versions.stream()
                .filter(version -> version.attribute("lang").equals("en"))
                .findFirst()
                .or(() -> versions.stream().findFirst())
                .map(DccElement::text)
                .orElse("");
    }

    String attribute(String name) {
        return element.getAttribute(name);
    }

    InputException problem(Message message) {
        return new InputException(message.at(file));
    }
}
