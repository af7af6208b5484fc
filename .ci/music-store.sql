-- Empty tables for the music store's entities, on PostgreSQL.
create table artist (artist_id serial primary key, name varchar(120));
create table genre (genre_id serial primary key, name varchar(120));
create table media_type (media_type_id serial primary key, name varchar(120));
create table playlist (playlist_id serial primary key, name varchar(120));

create table album (
  album_id serial primary key, title varchar(160) not null, artist_id int not null references artist);

create table track (
  track_id serial primary key, name varchar(200) not null, composer varchar(220),
  milliseconds int not null, bytes int, unit_price numeric(10, 2) not null,
  album_id int references album, genre_id int references genre,
  media_type_id int not null references media_type);

create table playlist_track (
  playlist_id int references playlist, track_id int references track, primary key (playlist_id, track_id));

create type contact as (
  first_name text, last_name text, email text, phone text, fax text,
  address text, city text, state text, country text, postal_code text);

create table employee (
  employee_id serial primary key, like contact, title text, birth_date timestamp, hire_date timestamp,
  reports_to int references employee);

create table customer (
  customer_id serial primary key, like contact, company text, support_rep_id int references employee);

create table invoice (
  invoice_id serial primary key, invoice_date timestamp not null, total numeric(10, 2) not null,
  billing_address text, billing_city text, billing_state text, billing_country text,
  billing_postal_code text, customer_id int not null references customer);

create table invoice_line (
  invoice_line_id serial primary key, unit_price numeric(10, 2) not null, quantity int not null,
  invoice_id int not null references invoice, track_id int not null references track);
