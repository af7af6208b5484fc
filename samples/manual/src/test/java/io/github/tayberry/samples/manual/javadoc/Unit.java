package io.github.tayberry.samples.manual.javadoc;

import io.github.tayberry.GraphQLDirective;
import io.github.tayberry.GraphQLDirective.Location;

@GraphQLDirective(locations = Location.FIELD_DEFINITION)
@interface Unit {
  String value();
}
