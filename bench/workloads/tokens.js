// Incremental parsing with a sticky regular expression. A token that touches the end of the input may yet grow.
const LEXER = /([A-Za-z]+)|([0-9]+)|( +)|(\r\n)|[^A-Za-z0-9 \r]/y;
const REQUEST = "GET /search/index.html?page=12&size=250 HTTP/1.1\r\nHost: www.example.org:8080\r\nAccept-Language: en, de;q=0.8\r\nContent-Length: 10482\r\nCookie: session=94820175; theme=dark\r\n\r\n";

let tokens = 0;
let sum = 0;

function parse(stream, isComplete) {
  let position = 0;
  for (;;) {
    LEXER.lastIndex = position;
    const match = LEXER.exec(stream);
    if (match === null || (LEXER.lastIndex === stream.length && !isComplete)) return position;
    const kind = match[1] ? 1 : match[2] ? 2 : match[3] ? 3 : match[4] ? 4 : 5;
    sum = (sum * 31 + kind * 64 + LEXER.lastIndex - position) % 1000003;
    tokens++;
    position = LEXER.lastIndex;
  }
}

function run() {
  const wire = REQUEST.repeat(10);
  let stream = "";
  let offset = 0;
  for (let i = 0; i < 12000; i++) {
    const size = ((i * 617) % 1400) + 1;
    stream += wire.slice(offset, offset + size);
    offset = (offset + size) % REQUEST.length;
    stream = stream.slice(parse(stream, false));
  }
  parse(stream + "\r\n", true);
  console.log(`tokens ${tokens} ${sum}`);
}

run();
