/** The workloads written by hand with Spring for GraphQL and Spring Data JPA. */
@NullMarked
package io.github.tayberry.benchmark.spring;

import org.jspecify.annotations.NullMarked;
