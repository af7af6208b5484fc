package io.github.tayberry.samples.federation;

import io.github.tayberry.GraphQLDirective;
import io.github.tayberry.federation.ComposeDirective;

/** A directive of the application's own, which composition keeps in the supergraph. */
@GraphQLDirective(locations = GraphQLDirective.Location.OBJECT)
@ComposeDirective("https://myspecs.dev/myCustomDirective/v1.0")
@interface Custom {}
