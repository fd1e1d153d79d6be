package org.meniscus.api.report;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.Arrays;
import java.util.Optional;
import org.meniscus.api.InputException;

/** The lab as its certificates name it. A text that the lab has not given is empty. Immutable. */
public final class LabProfile {
    /** A lab that has said nothing about itself. */
    public static final LabProfile NONE = of("", "", "");

    private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] JPEG = {(byte) 0xff, (byte) 0xd8, (byte) 0xff};

    private final String name;
    private final String address;
    private final String accreditation;
    private final String country;
    private final byte[] logo;

    private LabProfile(String name, String address, String accreditation, String country, byte[] logo) {
        this.name = name;
        this.address = address;
        this.accreditation = accreditation;
        this.country = country;
        this.logo = logo;
    }

    public static LabProfile of(String name, String address, String accreditation) {
        return new LabProfile(name, address, accreditation, "", new byte[0]);
    }

    /** @throws InputException unless the bytes start as a PNG or a JPEG file does */
    public LabProfile withLogo(byte[] image) {
        if (!startsWith(image, PNG) && !startsWith(image, JPEG)) {
            throw new InputException(MESSAGES.get("bad-logo"));
        }
        return new LabProfile(name, address, accreditation, country, image.clone());
    }

    /** @throws InputException unless the code is empty or two capital letters */
    public LabProfile withCountry(String code) {
        if (!code.isEmpty() && !code.matches("[A-Z]{2}")) {
            throw new InputException(MESSAGES.get("bad-country"));
        }
        return new LabProfile(name, address, accreditation, code, logo);
    }

    public String name() {
        return name;
    }

    /** It can have several lines. */
    public String address() {
        return address;
    }

    /** What the lab says of its accreditation, in its own words. */
    public String accreditation() {
        return accreditation;
    }

    /** Its code from ISO 3166-1, such as DE. */
    public String country() {
        return country;
    }

    /** The bytes of a PNG or a JPEG file. */
    public Optional<byte[]> logo() {
        return logo.length == 0 ? Optional.empty() : Optional.of(logo.clone());
    }

    /** {@code image/png} or {@code image/jpeg}; empty without a logo. */
    public String logoType() {
        return logo.length == 0 ? "" : startsWith(logo, PNG) ? "image/png" : "image/jpeg";
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
