package org.panelwire.runtime.internal.settings;

import java.util.List;

/**
 * The pins that a model has on one kind of bus.
 *
 * @param required the roles that settings must give
 * @param optional the roles that they may give
 */
public record PinRoles(List<String> required, List<String> optional) {}
