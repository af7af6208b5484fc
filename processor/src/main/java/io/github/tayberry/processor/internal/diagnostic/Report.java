package io.github.tayberry.processor.internal.diagnostic;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** The problems found in one API. */
public final class Report {
  private final Predicate<Element> hasSource;
  private final Deque<Element> reading = new ArrayDeque<>();
  private final Set<Entry> entries = new LinkedHashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  public Report(Predicate<Element> hasSource) {
    this.hasSource = hasSource;
  }

  /** Reads one element. A problem or a crash is recorded on it, and nothing is returned. */
  public <T> Optional<T> attempt(Element element, Supplier<T> read) {
    reading.push(element);
    try {
      return Optional.of(read.get());
    } catch (Unresolved waiting) {
      throw waiting;
    } catch (DiagnosticException mistake) {
      error(mistake);
    } catch (RuntimeException | StackOverflowError crash) {
      StringWriter trace = new StringWriter();
      crash.printStackTrace(new PrintWriter(trace));
      error(Problem.INTERNAL_ERROR.at(element, trace));
    } finally {
      reading.pop();
    }
    return Optional.empty();
  }

  /** As {@link #attempt}, for work with no result. */
  public void check(Element element, Runnable work) {
    attempt(
        element,
        () -> {
          work.run();
          return element;
        });
  }

  public void error(DiagnosticException mistake) {
    add(Diagnostic.Kind.ERROR, mistake);
  }

  public void warning(DiagnosticException mistake) {
    add(Diagnostic.Kind.WARNING, mistake);
  }

  public boolean hasErrors() {
    return errorCount() > 0;
  }

  public int errorCount() {
    return (int) entries.stream().filter(entry -> entry.kind() == Diagnostic.Kind.ERROR).count();
  }

  /** The errors and warnings, for a tool that acts on them. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public void printTo(Messager messager, UnaryOperator<Element> located) {
    entries.forEach(
        entry ->
            messager.printMessage(entry.kind(), entry.message(), located.apply(entry.element())));
  }

  private void add(Diagnostic.Kind kind, DiagnosticException mistake) {
    List<Element> trail = Stream.concat(Stream.of(mistake.element), reading.stream()).toList();
    // An element from a class file has no line, so the declaration that led to it stands in.
    Element located = trail.stream().filter(hasSource).findFirst().orElse(mistake.element);
    String message = String.valueOf(mistake.getMessage());
    if (kind == Diagnostic.Kind.ERROR
        || trail.stream().noneMatch(each -> isSuppressed(message, each))) {
      entries.add(new Entry(kind, message, located));
      findings.add(
          new Finding(
              mistake.problem,
              mistake.arguments,
              message,
              trail.stream().map(Finding::nameOf).toList()));
    }
  }

  /** Whether a {@code @SuppressWarnings} on or around the element names the message's tag. */
  private static boolean isSuppressed(String message, Element element) {
    return Stream.iterate(element, Objects::nonNull, Element::getEnclosingElement)
        .flatMap(each -> Stream.ofNullable(each.getAnnotation(SuppressWarnings.class)))
        .flatMap(suppress -> Stream.of(suppress.value()))
        .anyMatch(tag -> message.startsWith("[" + tag + "]"));
  }

  private record Entry(Diagnostic.Kind kind, String message, Element element) {}

  /** Reports each name that its owner does not have, as a {@code kind} such as "attribute". */
  public void unknownFields(
      Element origin,
      CharSequence owner,
      String kind,
      Collection<String> names,
      Collection<String> known) {
    names.stream()
        .filter(name -> !known.contains(name))
        .forEach(
            name ->
                error(
                    Problem.UNKNOWN_FIELD.at(
                        origin, owner, kind, name, Suggestions.forName(name, known))));
  }
}
