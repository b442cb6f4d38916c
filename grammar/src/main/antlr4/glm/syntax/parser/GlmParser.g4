/*
 * One top-level statement of Reduce's algebraic mode.
 *
 * Tokens come from Scanner and Keywords, and Chain settles the precedence of operators. One token
 * of lookahead decides every choice. Where two readings remain, as with a dangling else, the
 * innermost construct takes the token: see GreedyPrediction.
 */
parser grammar GlmParser;

tokens {
  NAME, NUMBER, PRODUCT, STRING, QUOTE, TILDE, LABEL, COMMAND, DECLARE,
  LPAREN, RPAREN, LBRACE, RBRACE, LGROUP, RGROUP, BEGIN, END, COMMA, COLON, TERMINATOR,
  ASSIGN, PLUS, MINUS, SLASH, INFIX, NOT, WHERE,
  IF, THEN, ELSE, FOR, FOREACH, FORALL, IN, STEP, UNTIL, ACTION, DO, SUCH_THAT, LET, WHILE, REPEAT,
  GOTO, RETURN, PROCEDURE, MODE, MODE_PREFIX
}

@header {
import glm.syntax.Expr;
}

@members {
Nodes nodes;
Notation notation;
}

topLevel returns [Expr e]
  : x=expression EOF {$e = $x.e;}
  ;

statement returns [Expr e]
  : x=expression {$e = $x.e;}
  | {$e = new Expr.Empty(nodes.at($start));}
  ;

expression returns [Expr e]
  : x=chain {$e = $x.e;}
    (WHERE rules=chains {$e = new Expr.Where(nodes.at($WHERE), $e, $rules.es);})*
  ;

chains returns [List<Expr> es = new ArrayList<>()]
  : x=chain {$es.add($x.e);} (COMMA x=chain {$es.add($x.e);})*
  ;

expressions returns [List<Expr> es = new ArrayList<>()]
  : x=expression {$es.add($x.e);} (COMMA x=expression {$es.add($x.e);})*
  ;

chain returns [Expr e] locals [Chain links]
@init {$links = new Chain(nodes, notation);}
  : link[$links]
    (operator=(ASSIGN | PLUS | MINUS | SLASH | INFIX) {$links.add($operator);} link[$links])*
    {$e = $links.build();}
  ;

link[Chain links]
  : (prefix=(PLUS | MINUS | SLASH | NOT) {$links.add($prefix);})* x=operand {$links.add($x.e);}
  ;

operand returns [Expr e]
  : NAME {$e = nodes.name($NAME);} (a=arguments {$e = nodes.call($e, $a.es);})?
  | TILDE NAME {$e = nodes.tilde($TILDE, $NAME);} (a=arguments {$e = nodes.call($e, $a.es);})?
  | NUMBER {$e = nodes.numeral($NUMBER);}
  | PRODUCT {$e = Nodes.product($PRODUCT);} // A whole term of a long formula: see Products.
  | STRING {$e = new Expr.Text(nodes.at($STRING), $STRING.getText());}
  | QUOTE {$e = nodes.quote($QUOTE);}
  | LPAREN xs=optionalExpressions RPAREN {$e = nodes.bracketed($LPAREN, $xs.es);}
  | LBRACE xs=optionalExpressions RBRACE {$e = new Expr.ListOf(nodes.at($LBRACE), $xs.es);}
  | c=construct {$e = $c.e;}
  ;

arguments returns [List<Expr> es]
  : LPAREN xs=optionalExpressions RPAREN {$es = $xs.es;}
  | x=operand {$es = List.of($x.e);}
  ;

optionalExpressions returns [List<Expr> es = List.of()]
  : (xs=expressions {$es = List.copyOf($xs.es);})?
  ;

construct returns [Expr e]
  : group {$e = $group.e;}
  | block {$e = $block.e;}
  | conditional {$e = $conditional.e;}
  | forLoop {$e = $forLoop.e;}
  | forEach {$e = $forEach.e;}
  | forAll {$e = $forAll.e;}
  | command {$e = $command.e;}
  | procedure {$e = $procedure.e;}
  | WHILE c=expression DO s=statement {$e = new Expr.While(nodes.at($WHILE), $c.e, $s.e);}
  | REPEAT s=statement UNTIL c=expression {$e = new Expr.Repeat(nodes.at($REPEAT), $s.e, $c.e);}
  | GOTO NAME {$e = new Expr.GoTo(nodes.at($GOTO), $NAME.getText());}
  | RETURN s=statement {$e = new Expr.Return(nodes.at($RETURN), $s.e);}
  | MODE s=statement {$e = nodes.inMode($MODE, $s.e);}
  | MODE_PREFIX x=operand {$e = nodes.inMode($MODE_PREFIX, $x.e);}
  ;

group returns [Expr e] locals [List<Expr> body = new ArrayList<>()]
  : LGROUP s=statement {$body.add($s.e);} (TERMINATOR s=statement {$body.add($s.e);})* RGROUP
    {$e = new Expr.Group(nodes.at($LGROUP), $body);}
  ;

block returns [Expr e] locals [BlockBuilder body = new BlockBuilder()]
  : BEGIN blockItem[$body] (TERMINATOR blockItem[$body])* END {$e = $body.build(nodes.at($BEGIN));}
  ;

blockItem[BlockBuilder body]
  : (LABEL {$body.add(new Expr.Label(nodes.at($LABEL), $LABEL.getText()));})*
    (DECLARE xs=chains {$body.declare($xs.es);} | x=expression {$body.add($x.e);})?
  ;

conditional returns [Expr e] locals [Expr otherwise]
  : IF c=expression THEN yes=statement {$otherwise = new Expr.Empty(nodes.at($IF));}
    (ELSE no=statement {$otherwise = $no.e;})?
    {$e = new Expr.If(nodes.at($IF), $c.e, $yes.e, $otherwise);}
  ;

forLoop returns [Expr e] locals [Expr by]
  : FOR NAME ASSIGN from=expression (COLON | (STEP x=expression {$by = $x.e;})? UNTIL) to=expression
    action=(DO | ACTION) s=statement
    {$e = new Expr.For(
        nodes.at($FOR), $NAME.getText(), $from.e, $by, $to.e, Nodes.action($action), $s.e);}
  ;

forEach returns [Expr e]
  : FOREACH NAME IN list=expression action=(DO | ACTION) s=statement
    {$e = new Expr.ForEach(
        nodes.at($FOREACH), $NAME.getText(), $IN.getText().equals("on"), $list.e,
        Nodes.action($action), $s.e);}
  ;

forAll returns [Expr e] locals [Expr condition]
  : FORALL variables=names (SUCH_THAT c=expression {$condition = $c.e;})?
    LET xs=expressions
    {$e = new Expr.ForAll(
        nodes.at($FORALL), $variables.texts, $condition, nodes.command($LET, $xs.es));}
  ;

command returns [Expr e]
  : COMMAND xs=optionalExpressions {$e = nodes.command($COMMAND, $xs.es);}
  ;

procedure returns [Expr e] locals [String called, List<String> parameters = List.of()]
  : PROCEDURE name=NAME {$called = $name.getText();}
    ( LPAREN (ps=typedNames {$parameters = $ps.texts;})? RPAREN (COLON NAME)?
    | qs=names {$parameters = $qs.texts;}
    | INFIX right=NAME {$called = $INFIX.getText(); $parameters = List.of($name.getText(), $right.getText());}
    )?
    TERMINATOR s=statement
    {$e = new Expr.Procedure(nodes.at($PROCEDURE), $called, $parameters, $s.e);}
  ;

typedNames returns [List<String> texts = new ArrayList<>()]
  : xs=names {$texts.addAll($xs.texts);} (COLON NAME (COMMA xs=names {$texts.addAll($xs.texts);})?)*
  ;

names returns [List<String> texts = new ArrayList<>()]
  : TILDE? n=NAME {$texts.add($n.getText());} (COMMA TILDE? n=NAME {$texts.add($n.getText());})*
  ;
