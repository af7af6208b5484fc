def log = new File(basedir, 'build.log').text

// dev
def preview = new File(basedir, 'target/tayberry-preview/META-INF/tayberry/legacy.graphql.Legacy/schema.graphqls').text
assert log.contains('GraphiQL is at')
assert preview.contains('type Member {') && preview.contains('name: String')
assert !preview.contains('password') && !preview.contains('Mutation')

// scaffold, whose second run asks for no writes and has to change nothing
def declaration = new File(basedir, 'src/main/java/legacy/graphql/MemberType.java').text
assert declaration.contains('@GraphQLField(attribute = "myName", name = "name")')
assert declaration.contains('@GraphQLWrites')
assert declaration.contains('"gr\\' + 'u00f6sse"')
assert log.contains('Wrote 2 files.')
assert log.contains('the project needs tayberry-runtime')
assert log =~ /Kept .*MemberType.java/
assert log.contains('The package nowhere has no entities.')
