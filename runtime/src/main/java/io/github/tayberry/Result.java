package io.github.tayberry;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks, in a {@link Permission#check}, for the Java value that the guarded field would show.
 *
 * <pre>{@code
 * @Permission(check = "isInternal", silent = true)
 * String email;
 *
 * static boolean isInternal(@Result String email) {
 *   return email.endsWith("@club.example");
 * }
 * }</pre>
 *
 * <p>Such a check runs after the value is read, so the field cannot be filtered, ordered or
 * aggregated.
 *
 * @see Permission#check
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Result {}
