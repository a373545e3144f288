package org.panelwire.api.driver;

/** Refuses a device's settings. The message, a sentence that names the key and what is allowed, becomes its status. */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. */
    public SettingException(String message) {
        super(message);
    }

    /** Returns the refusal "KEY=VALUE is wrong: REMEDY." */
    public static SettingException wrongValue(String key, Object value, String remedy) {
        String text = value.toString();
        String shown = text.length() > 100 ? text.substring(0, 100) + "..." : text;
        return new SettingException(key + "=" + shown + " is wrong: " + remedy + ".");
    }
}
