/** The plugin's goals: their settings, and what they print. */
@NullMarked
package io.github.tayberry.maven;

import org.jspecify.annotations.NullMarked;
