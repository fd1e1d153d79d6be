package org.meniscus.layout.chart;

/** The box of a plot, and where values fall in it. */
record PlotFrame(Axis across, Axis up, double left, double top, double right, double bottom) {
    double x(double value) {
        return left + across.fraction(value) * width();
    }

    double y(double value) {
        return bottom - up.fraction(value) * height();
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }
}
