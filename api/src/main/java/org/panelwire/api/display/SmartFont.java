package org.panelwire.api.display;

import java.nio.charset.Charset;

/**
 * Describes a font that is stored in a {@link SmartDisplay}'s module.
 *
 * @param number the module's number for it
 * @param typeface its name, which its other sizes share
 * @param width the width of a one-byte character in pixels; in a proportional font, of the widest
 * @param height the height of a line in pixels
 * @param proportional whether one-byte characters differ in width
 * @param greyLevels how many levels its pixels have, black included
 * @param characterSet the name of its character set
 * @param characters its one-byte characters
 * @param doubleByte whether it also has every character that takes two bytes in the JDK's {@link Charset} of that name;
 *     those are as wide as the font is high
 */
public record SmartFont(
        int number,
        String typeface,
        int width,
        int height,
        boolean proportional,
        int greyLevels,
        String characterSet,
        String characters,
        boolean doubleByte) {
    /** Refuses a font without a size. */
    public SmartFont {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("A font cannot be " + width + " x " + height + " pixels.");
        }
    }

    /** Returns whether the font has a character. */
    public boolean has(int codePoint) {
        return characters.indexOf(codePoint) >= 0 || isDoubleByte(codePoint);
    }

    /** Returns whether the font has a character as two bytes. */
    public boolean isDoubleByte(int codePoint) {
        // A trimmed JDK may lack the character set.
        return doubleByte
                && characters.indexOf(codePoint) < 0
                && Charset.isSupported(characterSet)
                && Character.toString(codePoint).getBytes(Charset.forName(characterSet)).length == 2;
    }

    /** Returns the width of a line in pixels; in a proportional font, the most that it can be. */
    public int widthOf(String text) {
        return text.codePoints()
                .map(each -> isDoubleByte(each) ? height : width)
                .sum();
    }

    @Override
    public String toString() {
        return "font " + number + " (" + typeface + " " + (proportional ? "" : width + "x") + height + ", "
                + characterSet + ")";
    }
}
