package org.meniscus.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Holds JSON against that of an earlier release, which promises its fields and allows new ones beside them. */
final class OldFields {
    private OldFields() {}

    /** One line for each field of the old answer that is gone or has another value. */
    static List<String> changes(String place, JsonNode old, JsonNode now) {
        List<String> changes = new ArrayList<>();
        if (old.isObject() && now.isObject()) {
            old.properties()
                    .forEach(field -> changes.addAll(
                            changes(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()))));
        } else if (old.isArray() && now.isArray() && old.size() == now.size()) {
            for (int i = 0; i < old.size(); i++) {
                changes.addAll(changes(place + "/" + i, old.get(i), now.get(i)));
            }
        } else if (!old.equals(now)) {
            changes.add(place + " was " + old + " and is " + (now.isMissingNode() ? "gone" : now));
        }
        return changes;
    }
}
