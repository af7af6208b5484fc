package io.github.tayberry.processor.internal.scaffold;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The root class while it is being worked out, or what the project's own one says. */
final class Root {
  final List<ClassName> types = new ArrayList<>();
  final Set<String> packages = new TreeSet<>();
  final Map<String, String> renames = new TreeMap<>();
  final ClassName name;
  final boolean isNew;

  Root(ClassName name, boolean isNew) {
    this.name = name;
    this.isNew = isNew;
  }
}
