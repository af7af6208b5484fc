-- A fictional catalogue for the embedded database. Keys count from 1 in the order of insertion.
insert into artist (name) values ('The Hedgerows'), ('Señor Membrillo'), ('Late Frost'), ('Windfall Trio');
insert into genre (name) values ('Folk'), ('Jazz'), ('Electronic');
insert into media_type (name) values ('FLAC'), ('MP3');
insert into playlist (name) values ('Picking Season'), ('Long Evenings'), ('Unsorted');

insert into album (title, artist_id) values
  ('Bramble Lane', 1), ('Second Crop', 1), ('Dulce y Ácido', 2), ('Cold Store', 3);

insert into track (name, album_id, media_type_id, genre_id, composer, milliseconds, bytes, unit_price) values
  ('Thorn and Thimble', 1, 1, 1, 'The Hedgerows', 201000, 21300000, 0.99),
  ('Over the Stile', 1, 1, 1, 'The Hedgerows', 174000, 18100000, 0.99),
  ('Purple Fingers', 1, 1, 1, null, 243000, 25900000, 0.99),
  ('September Canes', 2, 2, 1, 'The Hedgerows', 188000, 6000000, 0.99),
  ('The Gleaner''s Reel', 2, 2, 1, null, 132000, 4200000, 0.79),
  ('Siesta en el Huerto', 3, 1, 2, 'Señor Membrillo', 655000, 70400000, 1.99),
  ('Almíbar', 3, 1, 2, 'Señor Membrillo', 312000, 33000000, 0.99),
  ('Minus Two', 4, 2, 3, 'Late Frost', 724000, 23200000, 1.99),
  ('Thaw', 4, 2, 3, 'Late Frost', 405000, 13000000, 1.29),
  ('Rain on the Polytunnel', null, 2, null, null, 96000, null, 0.49);

insert into playlist_track (playlist_id, track_id) values
  (1, 1), (1, 3), (1, 4), (1, 7), (2, 6), (2, 7), (2, 8);

insert into employee (first_name, last_name, title, reports_to, birth_date, hire_date) values
  ('Demo', 'Manager', 'Store Manager', null, '1980-03-01 00:00:00', '2019-05-01 00:00:00'),
  ('Demo', 'Agent', 'Support Agent', 1, '1992-07-15 00:00:00', '2021-09-01 00:00:00');

insert into customer (first_name, last_name, company, city, country, email, support_rep_id) values
  ('First', 'Customer', null, 'Dundee', 'United Kingdom', 'first@example.com', 2),
  ('Second', 'Customer', 'Example Café', 'Porto', 'Portugal', 'second@example.com', 2),
  ('Third', 'Customer', null, 'Tartu', 'Estonia', 'third@example.com', null);

insert into invoice (customer_id, invoice_date, billing_country, total) values
  (1, '2025-06-14 10:30:00', 'United Kingdom', 1.98),
  (2, '2025-07-02 18:05:00', 'Portugal', 4.97),
  (1, '2025-09-21 08:45:00', 'United Kingdom', 1.99);

insert into invoice_line (invoice_id, track_id, unit_price, quantity) values
  (1, 1, 0.99, 1), (1, 3, 0.99, 1), (2, 6, 1.99, 2), (2, 7, 0.99, 1), (3, 8, 1.99, 1);
