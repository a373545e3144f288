package org.panelwire.api;

/**
 * How a device is.
 *
 * @param state whether it can be used
 * @param reason why, for programs
 * @param message why, and what to do, for people; plain text that may quote the user's settings
 */
public record Status(State state, Reason reason, String message) {}
