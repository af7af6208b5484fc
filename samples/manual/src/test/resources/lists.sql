insert into Author (id, firstName, lastName) values (1, 'Ada', 'Vale'), (2, 'Ben', 'Moor');
insert into Book (id, title, pages, published, archived, author_id) values (1, 'Brambles', 150, date '2004-05-01', false, 1), (2, 'Thorns', 300, date '2011-09-01', false, 1), (3, 'Hedges', 80, date '1998-03-01', false, 2), (4, 'Old Thorns', 200, date '2001-01-01', true, 1);
