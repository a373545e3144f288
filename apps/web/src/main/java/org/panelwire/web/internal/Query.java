package org.panelwire.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request's parameters. The container's own parser is not used, as it takes curl's bodies for forms. */
final class Query {
    private final Map<String, String> values = new HashMap<>();

    Query(@Nullable String query) {
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty() && values.put(decode(parts[0]), parts.length > 1 ? decode(parts[1]) : "") != null) {
                throw new Refusal(400, "The parameter " + Refusal.quote(parts[0]) + " is given twice.");
            }
        }
    }

    static int wholeNumber(String what, String text, int least, int most) {
        if (text.strip().matches("[-+]?\\d{1,18}")) {
            long number = Long.parseLong(text.strip());
            if (number >= least && number <= most) {
                return (int) number;
            }
        }
        throw new Refusal(
                400, what + " is a whole number from " + least + " to " + most + ", not " + Refusal.quote(text) + ".");
    }

    static boolean truth(String what, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "on", "true", "1" -> true;
            case "off", "false", "0" -> false;
            default ->
                throw new Refusal(400, what + " is on or off, or true or false, not " + Refusal.quote(text) + ".");
        };
    }

    void allowOnly(List<String> names) {
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                throw new Refusal(
                        400,
                        "There is no parameter " + Refusal.quote(name) + ". This route takes "
                                + (names.isEmpty() ? "none" : String.join(", ", names)) + ".");
            }
        }
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Returns one of some words, the first if the parameter is missing. */
    String choice(String name, String... words) {
        String word = text(name).orElse(words[0]);
        if (!List.of(words).contains(word)) {
            throw new Refusal(
                    400, name + " is one of " + String.join(", ", words) + ", not " + Refusal.quote(word) + ".");
        }
        return word;
    }

    Optional<Boolean> flag(String name) {
        return text(name).map(text -> truth(name, text));
    }

    Optional<Integer> number(String name, int least, int most) {
        return text(name).map(text -> wholeNumber(name, text, least, most));
    }

    int required(String name, int least, int most) {
        return number(name, least, most)
                .orElseThrow(() -> new Refusal(400, "The parameter " + name + " is missing, as in ?" + name + "=1."));
    }

    Optional<Duration> seconds(String name) {
        return number(name, 0, Integer.MAX_VALUE).map(Duration::ofSeconds);
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "The query has a % that two hex digits do not follow.");
        }
    }
}
