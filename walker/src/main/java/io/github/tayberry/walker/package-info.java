/**
 * Tries everything that an API's schema offers, and compares the answers with what Hibernate loads.
 * It uses only the public API and the JPA metamodel, so it shares no mistake with the code that it
 * checks.
 */
@NullMarked
package io.github.tayberry.walker;

import org.jspecify.annotations.NullMarked;
