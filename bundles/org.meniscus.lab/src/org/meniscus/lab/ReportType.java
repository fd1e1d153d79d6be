package org.meniscus.lab;

/**
 * An installed report format.
 *
 * @param preference the highest is offered first
 */
public record ReportType(String id, String title, String extension, int preference) {}
