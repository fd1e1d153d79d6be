package org.meniscus.uncertainty.message;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageSinkTest {
    private static final Message COLD = new Message("bath.cold", List.of(), List.of(), "It is cold.").at("Bath");

    @Test
    void aSinkGetsTheMessageAndAnyOtherConsumerItsText() {
        List<Message> messages = new ArrayList<>();
        MessageSink sink = messages::add;
        MessageSink.send(sink, COLD);
        sink.accept("Plain.");
        assertEquals(List.of(COLD, Message.plain("Plain.")), messages);

        List<String> texts = new ArrayList<>();
        MessageSink.send(texts::add, COLD);
        assertEquals(List.of("Bath: It is cold."), texts);
    }
}
