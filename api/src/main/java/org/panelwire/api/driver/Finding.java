package org.panelwire.api.driver;

/**
 * What a probe found.
 *
 * @param model the name of one of the driver's models
 * @param certain false if other chips would have answered in the same way
 */
public record Finding(String model, boolean certain) {}
