def log = new File(basedir, 'build.log').text
def generated = new File(basedir, 'target/classes/META-INF/tayberry')

// schema
assert log.contains('The project is not compiled. Run `mvn compile tayberry:schema`.')
assert new File(basedir, 'schema.graphqls').bytes == new File(generated, 'orchard.Orchard/schema.graphqls').bytes

// check
assert log.contains('Breaking: Fruit.name changed type from String! to String.')
assert log.contains('Breaking: Fruit.price was removed.')
assert log.contains('Accepted: Fruit.price was removed.')
assert log.contains('Safe: Fruit.color was added.')
assert log.contains('No changes since')

// scaffold
assert log.contains('Every entity has a declaration.')

// operations
assert log.contains('card.graphql:3:3: Fruit.title is deprecated: Use name.')
def manifest = new File(generated, 'trusted-documents.json').text
assert manifest.contains('"OneColor"') && manifest.contains('fragment Card on Fruit')

// explain
assert log.contains('fruits (Color.fruits)')
assert log.count('color.graphql:1:1: query OneColor takes 2 statements, and the budget is 1.') > 0
assert !log.contains('the budget is 2')
assert !log.contains('The plans leave out')

// dev
context.client.join(10_000)
assert context.page.toLowerCase().contains('graphiql')
assert context.answer.contains('{"fruits":[{"name":"fig","color":{"name":"purple"}}]}')
assert context.answer =~ /"statements":\[.*from Fruit f1_0 left join Color/
assert log.contains('from Fruit f1_0 left join Color')
