insert into topic (name) values ('Home'), ('Work');
insert into note (title, owner, archived, topic_id) values
  ('Buy figs', 'ann', false, 1),
  ('Write the report', 'ann', false, 2),
  ('Buy a ladder', 'bob', false, 1);
