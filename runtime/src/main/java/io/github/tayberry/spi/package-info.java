/**
 * For generated code: turns the generated parts of an API into a running one. This package and
 * those beneath it may change in any release, which is why the processor and the runtime have to be
 * of one version.
 */
@NullMarked
package io.github.tayberry.spi;

import org.jspecify.annotations.NullMarked;
