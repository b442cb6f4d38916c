package glm.app.cli;

import glm.syntax.Source;
import glm.syntax.parser.PlainHost;
import glm.syntax.parser.StatementReader;

/** Readies the parser on another processor, while the main thread builds the engine. */
final class ParserLoader extends Thread {
  private static final String SAMPLE =
      "on div; for j:=1:2 do begin a(j):={-1/2+b^2=>0}; if a=0 then <<write \"c\">> end$";

  ParserLoader() {
    super("glm-loader");
    setDaemon(true);
  }

  @Override
  public void run() {
    StatementReader reader = new StatementReader(new Source("", SAMPLE), new PlainHost());
    reader.next();
    reader.next();
  }
}
