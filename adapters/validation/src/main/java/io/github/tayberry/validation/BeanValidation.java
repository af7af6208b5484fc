package io.github.tayberry.validation;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.InputValidator;
import io.github.tayberry.OperationMessage;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Checks entities, forms and input objects against their constraint annotations.
 *
 * <pre>{@code
 * Api api = ShopApi.builder(entityManagerFactory).validator(BeanValidation.create()).build();
 * }</pre>
 *
 * <p>It needs a provider, such as Hibernate Validator. Every violation is reported, with its path
 * in the input.
 *
 * @see io.github.tayberry.ApiBuilder#validator
 */
public final class BeanValidation implements InputValidator {
  private final Validator validator;

  private BeanValidation(Validator validator) {
    this.validator = validator;
  }

  /** Uses the provider on the class path, such as Hibernate Validator, with its defaults. */
  public static InputValidator create() {
    return of(Validation.buildDefaultValidatorFactory().getValidator());
  }

  /** Uses the application's own validator. */
  public static InputValidator of(Validator validator) {
    return new BeanValidation(validator);
  }

  @Override
  public List<OperationMessage> validate(Object value) {
    return messages(validator.validate(value));
  }

  @Override
  public List<OperationMessage> violationsIn(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConstraintViolationException violated
          && violated.getConstraintViolations() != null) {
        return messages(violated.getConstraintViolations());
      }
    }
    return List.of();
  }

  /** Sorted, because a validator reports a set. */
  private static List<OperationMessage> messages(Set<? extends ConstraintViolation<?>> violations) {
    return violations.stream()
        .map(
            violation ->
                OperationMessage.invalid(
                    fieldOf(violation.getPropertyPath()), violation.getMessage()))
        .sorted(
            Comparator.comparing(
                    (OperationMessage message) -> requireNonNullElse(message.field(), ""))
                .thenComparing(OperationMessage::message))
        .toList();
  }

  private static @Nullable String fieldOf(Path path) {
    StringJoiner field = new StringJoiner(".");
    for (Path.Node node : path) {
      if (node.getIndex() != null) {
        field.add(node.getIndex().toString());
      }
      if (node.getKind() == ElementKind.PROPERTY) {
        field.add(node.getName());
      }
    }
    return field.length() == 0 ? null : field.toString();
  }
}
