package io.github.tayberry.samples.manual.types;

import io.github.tayberry.GraphQLApi;

@GraphQLApi(
    types = {Fruit.class, ColorType.class, MoneyScalar.class}) // or packages = "com.example.shop"
final class Orchard {}
