package io.github.tayberry.samples.manual.resolvers;

import io.github.tayberry.GraphQLType;

@GraphQLType
record Review(Disc disc) {}
