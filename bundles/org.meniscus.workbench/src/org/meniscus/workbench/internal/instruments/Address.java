package org.meniscus.workbench.internal.instruments;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Transport;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The fields that say where an instrument is, so that nobody has to know how an address is written. */
final class Address {
    private static final List<String> WAYS = List.of("Serial port or USB", "Network", "Simulator");
    private static final List<String> SCHEMES = List.of("serial:", "tcp://", InstrumentSetup.SIMULATOR);

    private final Combo way;
    private final Combo place;
    private final Label hint;
    private List<Transport.Endpoint> ports = List.of();

    /** Takes two rows of a grid of two columns. */
    Address(Composite body, String address) {
        new Label(body, SWT.NONE).setText("Connection");
        Composite line = Widgets.strip(body, 2);
        Widgets.wrap(line, 1);
        way = Widgets.combo(line, "setup.way", WAYS);
        place = Widgets.suggesting(line, "setup.place", List.of());
        Widgets.wrap(place, 1);
        new Label(body, SWT.NONE);
        hint = Widgets.named(Widgets.hint(body, 1, ""), "setup.ports");
        way.select(Math.max(0, way(address)));
        place.setText(address.substring(
                way(address) < 0 ? 0 : SCHEMES.get(way(address)).length()));
        way.addListener(SWT.Selection, event -> {
            place.setText("");
            offer();
        });
        place.addListener(SWT.Modify, event -> explain());
        offer();
    }

    static String describe(String address) {
        return address.equals(InstrumentSetup.SIMULATOR)
                ? "Simulated."
                : "At " + address.replaceFirst("^(serial:|tcp://)", "") + ".";
    }

    void found(List<Transport.Endpoint> endpoints) {
        ports = endpoints;
        offer();
    }

    String read() {
        String typed = place.getText().strip();
        if (isSimulator()) {
            return InstrumentSetup.SIMULATOR;
        }
        if (typed.isEmpty()) {
            throw new InputException(MESSAGES.get("address-needed"));
        }
        return way(typed) >= 0 || typed.contains("://") ? typed : scheme() + typed;
    }

    private static int way(String address) {
        return IntStream.range(0, SCHEMES.size())
                .filter(i -> address.startsWith(SCHEMES.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private String scheme() {
        return SCHEMES.get(way.getSelectionIndex());
    }

    private boolean isSimulator() {
        return scheme().equals(InstrumentSetup.SIMULATOR);
    }

    private void offer() {
        String typed = place.getText();
        place.setItems(ports.stream()
                .map(Transport.Endpoint::address)
                .filter(address -> address.startsWith(scheme()))
                .map(address -> address.substring(scheme().length()))
                .toArray(String[]::new));
        place.setText(typed);
        place.setVisible(!isSimulator());
        explain();
    }

    private void explain() {
        String usual = switch (way.getSelectionIndex()) {
            case 0 ->
                place.getItemCount() == 0
                        ? "No port was found. Plug the cable in, or type the port's name."
                        : "Choose the port from the list.";
            case 1 -> "Its address and port, as in 192.168.1.20:5025.";
            default -> "No instrument is needed. All its readings are marked as simulated.";
        };
        Widgets.say(
                hint,
                ports.stream()
                        .filter(port -> port.address().equals(scheme() + place.getText()))
                        .map(Transport.Endpoint::description)
                        .findFirst()
                        .orElse(usual));
    }
}
