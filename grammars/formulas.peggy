// The notation in which Macroport's own helper routines are written. src/rewrite/formulas.ts describes it.
{{
  const apply = (name, ...args) => ({ kind: "apply", name, args });
  const chain = (head, tail) => tail.reduce((left, [name, right]) => apply(name, left, right), head);
}}

Source = Gap routines:Routine* body:Block { return { routines, body }; }

Routine
  = "routine" __ name:Name _ "(" parameters:Names? ")" results:(_ "->" @Names)? _ ":" _ about:$[^\n]* Gap body:Block "end" Gap
    { return { name, parameters: parameters ?? [], results: results ?? [], about, body }; }

Block = (!Closer @Statement End)*
Closer = ("end" / "else") !NamePart
End = _ (";" / "\n" / !.) Gap

Statement
  = "if" __ condition:Expression _ ":" _ only:Statement { return { kind: "if", condition, body: [only], otherwise: [] }; }
  / "if" __ @Choice
  / "while" __ condition:Expression End body:Block "end" { return { kind: "while", condition, body }; }
  / "for" __ counter:Name _ "=" _ from:Sum __ "to" __ to:Expression End body:Block "end" { return { kind: "for", counter, from, to, body }; }
  / "fail" __ message:String { return { kind: "fail", message: message.value }; }
  / "return" !NamePart { return { kind: "return" }; }
  / results:(@(Target / "_" { return undefined; })|1.., Comma| _ "=" _)? "@" name:$[A-Za-z.]+ "(" args:Arguments ")"
    { return { kind: "call", name, args, results: results ?? [] }; }
  / target:Target _ "=" _ value:Expression { return { kind: "assign", target, value }; }
  / hole:Hole { return { kind: "block", at: hole.at }; }

Choice
  = condition:Expression End body:Block otherwise:("else" __ "if" __ next:Choice { return [next]; } / "else" End @Block "end" / "end" { return []; })
    { return { kind: "if", condition, body, otherwise }; }

Target = Element / Variable / Hole
Arguments = _ @Expression|.., Comma| _
Names = _ @Name|1.., Comma| _

Expression = head:Both tail:(__ @"or" __ @Both)* { return chain(head, tail); }
Both = head:Comparison tail:(__ @"and" __ @Comparison)* { return chain(head, tail); }
Comparison = left:Sum test:(_ @Relation _ @Sum)? { return test ? apply(test[0], left, test[1]) : left; }
Relation = "==" { return "="; } / "!=" { return "<>"; } / "<=" / ">=" / "<" / ">"
Sum = head:Product tail:(_ @[-+] _ @Product)* { return chain(head, tail); }
Product = head:Signed tail:(_ @[*/] _ @Signed)* { return chain(head, tail); }
Signed = "-" operand:Power { return operand.kind === "constant" ? { kind: "constant", value: -operand.value } : apply("negate", operand); } / Power
Power = head:Atom tail:(@"^" @Atom)* { return chain(head, tail); }

Atom
  = digits:$([0-9]+ ("." [0-9]+)? ("e-" [0-9]+)?) { return { kind: "constant", value: Number(digits) }; }
  / word:("true" / "false") !NamePart { return { kind: "constant", value: word === "true" }; }
  / String
  / "(" _ @Expression _ ")"
  / name:Name "(" args:Arguments ")" { return apply(name, ...args); }
  / Target

Element = name:Name "[" index:Expression "]" { return { kind: "element", name, index }; }
Variable = name:Name { return { kind: "variable", name }; }
Hole = "#" digits:$[0-9]+ { return { kind: "hole", at: Number(digits) }; }
String = '"' value:$[^"]* '"' { return { kind: "constant", value }; }
Name = $([a-z] NamePart* [$?]?)
NamePart = [A-Za-z0-9]
Comma = _ "," _
Gap = ([ \n]+ / "//" [^\n]*)*
__ = " "+
_ = " "*
