package io.github.tayberry.samples.manual.federation;

import io.github.tayberry.GraphQLId;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.federation.Key;

@GraphQLType
@Key(value = "id", resolvable = false)
record Supplier(@GraphQLId int id) {}
