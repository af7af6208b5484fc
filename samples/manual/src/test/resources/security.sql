insert into Note (id, title, keeper, locked) values (1, 'Buy figs', 'ann', false), (2, 'Sell figs', 'bob', false);
insert into Patient (id, name, fee, notes, locked) values (1, 'Kit', 40, 'Allergic to figs.', true);
