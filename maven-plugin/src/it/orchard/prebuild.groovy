// An older schema, as PowerShell redirects one.
new File(basedir, 'schema.graphqls').bytes =
    '\uFEFFtype Fruit {\r\n  id: ID!\r\n  name: String!\r\n  price: String\r\n}\r\n'.getBytes('UTF-16LE')

def post = { String address, String query ->
  def connection = URI.create(address).toURL().openConnection()
  connection.doOutput = true
  connection.setRequestProperty('Content-Type', 'application/json')
  connection.outputStream.withWriter('UTF-8') { it << """{"query": "$query"}""" }
  connection.inputStream.getText('UTF-8')
}

def log = new File(basedir, 'build.log')
context.client = Thread.startDaemon {
  def announced
  while (!(announced = log.text =~ /GraphiQL is at (\S+)\R/).find()) {
    sleep 100
  }
  String address = announced.group(1)
  try {
    context.page = URI.create(address).toURL().getText(requestProperties: [Accept: 'text/html'])
    context.answer = post(address, '{ fruits { name color { name } } }')
  } finally {
    post(address, 'mutation { stop }')
  }
}
true
