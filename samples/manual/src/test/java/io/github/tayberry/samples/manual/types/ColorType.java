package io.github.tayberry.samples.manual.types;

import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;

@GraphQLType(entity = Color.class, allFields = true, exclude = "costCentre")
@GraphQLField(attribute = "name", name = "title")
final class ColorType {}
