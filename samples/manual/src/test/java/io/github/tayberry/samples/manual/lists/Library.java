package io.github.tayberry.samples.manual.lists;

import io.github.tayberry.GraphQLApi;

@GraphQLApi(types = {Book.class, Author.class})
final class Library {}
