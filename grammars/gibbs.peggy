// One line of a GibbsCAM macro or dialog file, without its comment.
{{
  const binary = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "binary", operator, left, right }), head);
}}

Line = _ @Statement _

Statement = Label / Include / If / For / Next / Goto / Call / Declaration / Assignment / Continue / Opening / Closing / Command

Label
  = ":" _ name:LabelName { return { kind: "label", name }; }
  / name:LabelName ":" { return { kind: "label", name }; }
LabelName = word:$NamePart+ { return word.toLowerCase(); }

Include = "#include"i _ file:FileName { return { kind: "include", file }; }
FileName = '"' @$[^"]* '"' / $[^ ,"]+

If = "if"i End _ condition:Condition _ body:("then"i End _ @Statement / Goto) { return { kind: "if", condition, body }; }

Condition
  = left:Expression _ relation:Relation _ right:Expression { return { left, relation, right }; }
  / "(" _ @Condition _ ")"
Relation
  = "<>"
  / ("<=" / ">=" / "=<" / "=>" / "==") { error("the only comparisons are <, >, = and <>"); }
  / [<>=]

For = "for"i __ counter:Name _ "=" _ from:Expression _ "to"i End _ to:Expression step:(_ ","? _ "step"i End _ @Expression)?
  { return { kind: "for", counter, from, to, step: step ?? undefined }; }
Next = "next"i counter:(__ @Name)? &Last { return { kind: "next", counter: counter ?? undefined }; }
Continue = "continue"i &Last { return { kind: "continue" }; }
Goto = "goto"i __ ":"? label:LabelName { return { kind: "goto", label }; }

Call = "call"i End !(_ "=") _ file:(String / Bare) args:(Separator @Expression)* { return { kind: "call", file, args }; }
Bare = @name:Name &{ return name.key.endsWith("$"); } / word:$[^ ,"]+ { return { kind: "string", raw: word, offset: offset() }; }

Declaration = scope:("global"i / "local"i / "args"i) __ names:Reference|1.., Separator|
  { return { kind: "declare", scope: scope.toLowerCase(), names }; }

Assignment = target:Reference _ "=" _ value:Expression { return { kind: "assign", target, value }; }

Opening
  = block:("contour"i / "points"i) _ bracket:"["? &Last { return { kind: "open", block: block.toLowerCase(), isWhole: bracket !== null }; }
  / "[" { return { kind: "bracket" }; }
Closing = "]" { return { kind: "close" }; }

// The manual's own examples leave commas out, and put one after the command.
Command = word:$([A-Za-z] NamePart*) args:(Separator @Argument)* { return { kind: "command", word: word.toUpperCase(), args }; }
Separator = _ "," _ / __ / &["(-]
Argument = "3p"i End { return { kind: "name", key: "3p", spelling: "3P", offset: offset() }; } / Expression

Expression = head:Product tail:(_ @[-+] _ @Product)* { return binary(head, tail); }
Product = head:Signed tail:(_ @[*/] _ @Signed)* { return binary(head, tail); }
Signed
  = "-" _ operand:Signed { return { kind: "negate", operand }; }
  / "+" _ @Signed
  / Power
Power = base:Atom exponent:(_ "**" _ @Signed)? { return exponent ? binary(base, [["^", exponent]]) : base; }

Atom
  = Number
  / String
  / "(" _ @Expression _ ")"
  / name:Prefix __ !Keyword operand:(Number / Reference) { return { kind: "index", ...name, args: [operand] }; }
  / Reference

Prefix = &(("int"i / "sqrt"i / "abs"i / "a"i? ("sin"i / "cos"i / "tan"i) / "len"i) End) name:Name
  { return { key: name.key, spelling: name.spelling, offset: name.offset }; }
Keyword = ("then"i / "to"i / "step"i / "goto"i) End

Reference = name:Name args:(_ "(" _ @Expression|1.., _ "," _| _ ")")? { return args ? { ...name, kind: "index", args } : name; }
Name = [A-Za-z_] NamePart* "$"? { return { kind: "name", key: text().toLowerCase(), spelling: text(), offset: offset() }; }
Number = ([0-9]+ "."? [0-9]* / "." [0-9]+) ("e"i [-+]? [0-9]+)? {
  const value = Number(text());
  return Number.isFinite(value) ? { kind: "number", value } : error("this number is too large");
}
String = '"' raw:$[^"]* '"' { return { kind: "string", raw, offset: offset() }; }

NamePart = [A-Za-z0-9_]
End = !(NamePart / "$")
Last = _ !.
__ = " "+
_ = " "*
