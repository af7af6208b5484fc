insert into Band (id, name) values (1, 'The Canes'), (2, 'Windfall');
insert into Disc (id, title, minutes, band_id) values (1, 'First Crop', 38, 1), (2, 'Late Harvest', 210, 2);
