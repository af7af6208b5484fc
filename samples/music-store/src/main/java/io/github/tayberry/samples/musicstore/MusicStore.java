package io.github.tayberry.samples.musicstore;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.samples.musicstore.model.Album;
import io.github.tayberry.samples.musicstore.model.Artist;
import io.github.tayberry.samples.musicstore.model.Customer;
import io.github.tayberry.samples.musicstore.model.Employee;
import io.github.tayberry.samples.musicstore.model.Genre;
import io.github.tayberry.samples.musicstore.model.Invoice;
import io.github.tayberry.samples.musicstore.model.InvoiceLine;
import io.github.tayberry.samples.musicstore.model.MediaType;
import io.github.tayberry.samples.musicstore.model.Playlist;
import io.github.tayberry.samples.musicstore.model.Track;

/** The API's root. The compiler generates {@code MusicStoreApi} from it. */
@GraphQLApi(
    types = {
      Album.class,
      Artist.class,
      Customer.class,
      Employee.class,
      Genre.class,
      Invoice.class,
      InvoiceLine.class,
      MediaType.class,
      Playlist.class,
      Track.class
    })
final class MusicStore {}
