/** A notebook on Spring Boot, in which each user sees only their own notes. */
@NullMarked
package io.github.tayberry.samples.spring;

import org.jspecify.annotations.NullMarked;
