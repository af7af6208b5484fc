insert into Album (id, title) values (1, 'Brambles');
insert into Track (id, name, milliseconds, album_id) values (1, 'Canes', 200000, 1), (2, 'Thorns', 240000, 1), (3, 'Pips', 90000, 1);
