package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.GraphQLDirective;
import io.github.tayberry.federation.ComposeDirective;

@ComposeDirective("https://specs.example/audited/v1.0")
@GraphQLDirective
@interface Audited {}
