package io.github.tayberry.samples.manual.rest;

import io.github.tayberry.GraphQLApi;

@GraphQLApi(types = {Track.class, Album.class})
final class Store {}
