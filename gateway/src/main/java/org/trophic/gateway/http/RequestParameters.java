package org.trophic.gateway.http;

import java.util.Arrays;
import java.util.List;

/** Parses a request's parameters. Jakarta REST would answer a malformed number with 404, and take any typo for false. */
public final class RequestParameters {
    private RequestParameters() {}

    public static int wholeNumber(String name, String text, int largest) {
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) > largest) {

            throw Problem.badRequest(name + " must be a whole number from 0 to " + largest + ", not '" + text + "'.");
        }
        return Integer.parseInt(text);
    }

    public static boolean flag(String name, String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {

            throw Problem.badRequest(name + " must be true or false, not '" + text + "'.");
        }
        return Boolean.parseBoolean(text);
    }

    /** The items of a parameter that may be repeated, or hold several between commas. */
    public static List<String> items(List<String> values) {
        return values.stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
