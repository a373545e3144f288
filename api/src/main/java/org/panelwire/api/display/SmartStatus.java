package org.panelwire.api.display;

/**
 * What a {@link SmartDisplay}'s module says of itself.
 *
 * @param busy whether it is still carrying out a command
 * @param diagonalInches the size of its panel, such as 3.12; 0 if it does not say
 */
public record SmartStatus(boolean busy, double diagonalInches) {}
