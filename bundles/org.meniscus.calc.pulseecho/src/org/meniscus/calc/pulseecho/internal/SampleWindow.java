package org.meniscus.calc.pulseecho.internal;

/** A stretch of a trace's samples: {@code from} belongs to it, and {@code to} does not. */
record SampleWindow(int from, int to) {
    int length() {
        return to - from;
    }

    boolean contains(int index) {
        return index >= from && index < to;
    }

    SampleWindow shifted(int samples) {
        return new SampleWindow(from + samples, to + samples);
    }

    /** What both have in common; its length is negative if they are apart. */
    SampleWindow within(SampleWindow other) {
        return new SampleWindow(Math.max(from, other.from), Math.min(to, other.to));
    }
}
