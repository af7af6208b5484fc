package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.GraphQLInput;
import org.jspecify.annotations.Nullable;

@GraphQLInput(oneOf = true)
record Contact(@Nullable String email, @Nullable String phone) {}
