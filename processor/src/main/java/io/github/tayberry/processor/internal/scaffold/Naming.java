package io.github.tayberry.processor.internal.scaffold;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.mirror.Accessors;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes GraphQL names of Java ones.
 *
 * @param strip the prefixes and suffixes to take off
 */
record Naming(List<String> strip) {
  /** A root class's name, from a project's: {@code pet-clinic} gives {@code PetClinic}. */
  static String rootName(String project) {
    String name =
        Stream.of(legal(project).split("_+", -1))
            .filter(word -> !word.isEmpty())
            .map(Accessors::capitalized)
            .collect(joining())
            .replaceFirst("(?<=.)Api$", "");
    return name.matches("[A-Z].*") ? name : "App" + name;
  }

  /** The names that a type could have, best first, without end. */
  Stream<String> typeNames(ClassName exposed, Draft.Kind kind) {
    String plain = Accessors.capitalized(legal(stripped(exposed.simpleName())));
    ClassName outer = exposed.enclosingClassName();
    String home =
        outer != null
            ? stripped(outer.simpleName())
            : exposed.packageName().substring(exposed.packageName().lastIndexOf('.') + 1);
    String qualified = home.isEmpty() ? plain : Accessors.capitalized(legal(home)) + plain;
    String suffix =
        switch (kind) {
          case ENTITY -> "Entity";
          case EMBEDDABLE -> "Value";
          case ENUM -> "Kind";
        };
    return Stream.concat(
        Stream.of(
            kind == Draft.Kind.ENUM ? legal(exposed.simpleName()) : plain,
            legal(exposed.simpleName()),
            qualified,
            plain + suffix),
        IntStream.iterate(2, number -> number + 1).mapToObj(number -> plain + number));
  }

  /** The name of an attribute's field, which is none that its neighbours have or would get. */
  String fieldName(Member member, List<Member> neighbours) {
    String wanted = wanted(member.name());
    if (wanted.equals(member.name())) {
      return wanted;
    }
    boolean taken =
        neighbours.stream()
            .anyMatch(
                other ->
                    !other.name().equals(member.name())
                        && (other.name().equals(wanted) || wanted(other.name()).equals(wanted)));
    return taken ? legal(member.name()) : wanted;
  }

  private String wanted(String attribute) {
    String stripped = stripped(attribute);
    return legal(stripped.equals(attribute) ? attribute : Accessors.decapitalized(stripped));
  }

  /** Only whole words come off: {@code my} leaves {@code mystery} alone. */
  private String stripped(String name) {
    for (String affix : strip) {
      String word = Pattern.quote(affix);
      String rest =
          name.replaceFirst(
              "^" + word + (affix.endsWith("_") ? "(?=\\p{L})" : "(?:(?=\\p{Lu})|_+(?=\\p{L}))"),
              "");
      if (rest.equals(name) && !Character.isLowerCase(affix.charAt(0))) {
        rest = name.replaceFirst("(?<=.)_*" + word + "$", "");
      }
      if (!rest.equals(name)) {
        return stripped(rest);
      }
    }
    return name;
  }

  private static String legal(String name) {
    String plain =
        Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    // Letters of other scripts become their numbers, which keeps their names apart.
    return Pattern.compile("[\\p{L}&&\\P{ASCII}]")
        .matcher(plain)
        .replaceAll(letter -> "u" + Integer.toHexString(letter.group().codePointAt(0)))
        .replaceAll("\\W", "_")
        .replaceFirst("^(__+|(?=\\d))", "_");
  }
}
