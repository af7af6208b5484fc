package io.github.tayberry.rest;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a request.
 *
 * @param field a parameter's name, or a property's path with dots
 */
record Violation(@Nullable String field, boolean inBody, String detail, @Nullable String code) {
  static Violation ofParameter(String name, String detail) {
    return new Violation(name, false, detail, null);
  }

  static Violation ofProperty(String path, String detail) {
    return new Violation(path.isEmpty() ? null : path, true, detail, null);
  }

  Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("detail", detail);
    if (field != null) {
      json.put("field", field);
      if (inBody) {
        json.put("pointer", "#/" + field.replace("~", "~0").replace("/", "~1").replace('.', '/'));
      }
    }
    if (code != null) {
      json.put("code", code);
    }
    return json;
  }
}
