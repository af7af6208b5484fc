package io.github.tayberry.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Holds that a class shows users only types that they may use. A protected member may also name a
 * type of {@code spi}, since it is there for generated subclasses.
 */
final class Signatures extends ArchCondition<JavaClass> {
  Signatures() {
    super("show no internal type");
  }

  static boolean isVisible(JavaClass type) {
    return isOpen(type) && type.getEnclosingClass().map(Signatures::isVisible).orElse(true);
  }

  @Override
  public void check(JavaClass type, ConditionEvents events) {
    List<JavaType> header = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(header::add);
    header.addAll(type.getTypeParameters());
    report(
        type.getName(),
        header.stream().flatMap(each -> each.getAllInvolvedRawTypes().stream()),
        false,
        events);
    for (JavaMember member : type.getMembers()) {
      if (isOpen(member)) {
        Stream<JavaClass> thrown =
            member instanceof JavaCodeUnit code
                ? code.getExceptionTypes().stream()
                : Stream.empty();
        report(
            member.getFullName(),
            Stream.concat(member.getAllInvolvedRawTypes().stream(), thrown),
            member.getModifiers().contains(JavaModifier.PROTECTED),
            events);
      }
    }
  }

  private static void report(
      String owner, Stream<JavaClass> shown, boolean forSubclasses, ConditionEvents events) {
    shown
        .distinct()
        .filter(type -> Rules.INTERNAL.test(type) || (Rules.SPI.test(type) && !forSubclasses))
        .forEach(
            type ->
                events.add(
                    SimpleConditionEvent.violated(type, owner + " shows " + type.getName())));
  }

  private static boolean isOpen(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
