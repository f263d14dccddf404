// One GPL statement, joined from its lines and in upper case outside strings. Trees: src/dialects/gpl/ast.ts.
// options.isMajor tells `P=POINT/1,2` from `A=B/2`.

{{
  const chain = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "arithmetic", operator, left, right }), head);
  const RELATIONS = { EQ: "=", NE: "<>", LT: "<", LE: "<=", GT: ">", GE: ">=" };
}}

Line = _ label:(@$[0-9]+ Blank)? statement:Statement _ { return { label: label ?? undefined, statement }; }

Statement
  = "IF" _ condition:Condition _ action:("THEN" !NamePart { return undefined; } / Action) { return { kind: "if", condition, action }; }
  / "ELSE" _ "IF" _ condition:Condition _ "THEN" { return { kind: "elseif", condition }; }
  / "FOR" Blank index:Reference _ "=" _ from:Sum step:(Comma "STEP" Blank @Sum)? Comma "UNTIL" Blank to:Sum
    { return { kind: "for", index, from, step: step ?? undefined, to }; }
  / "END" _ "COM" _ !. { return { kind: "endcom" }; }
  / word:("ELSE" / "ENDIF" / "EOFI" / "FINI" / "COMMON" / "ENDCOM") _ !. { return { kind: word.toLowerCase() }; }
  / word:("MAIN" / "PROC") Slash name:Name parameters:(Comma @Name)* about:(Comma @String)?
    { return { kind: "head", word, name, parameters, about: about?.value }; }
  / word:("REAL" / "SIZE" / "CHAR" / "ENTITY") Slash items:Reference|1.., Comma| { return { kind: "declare", word, items }; }
  / "CONST" Slash items:(name:Name _ "=" _ value:Sum { return { name, value, text: text() }; })|1.., Comma| { return { kind: "const", items }; }
  / "DATA" Slash target:Reference values:(Comma @DataItem)+ { return { kind: "data", target, values }; }
  / Action

Action
  = "GO" _ "TO" _ "(" _ labels:Label|1.., Comma| _ ")" Comma locator:Sum { return { kind: "goto", labels, locator }; }
  / ("GO" _ "TO" Blank / "JUMPTO" Slash) label:Label { return { kind: "goto", labels: [label] }; }
  / word:("CONTIN" / "RETURN") _ !. { return { kind: word.toLowerCase() }; }
  / "CALL" Slash name:Name args:(Comma @Argument)* { return { kind: "call", name, args }; }
  / word:("SAVE" / "GET") Slash items:(variable:Reference key:(_ "=" _ @(String / Reference))? { return { variable, key: key ?? { kind: "string", value: variable.name } }; })|1.., Comma|
    { return { kind: word.toLowerCase(), items }; }
  / target:Reference _ "=" _ command:Command { return { ...command, target }; }
  / target:Reference _ "=" _ value:Sum !Comma { return { kind: "assign", target, value }; }
  / Command
  / (Reference _ "=" _)? word:Name _ ("/" / !.) { error(`${word} is not a GPL statement`); }

Command
  = word:Name &{ return options.isMajor(word); } _ args:("/" _ @Argument|.., Comma| / !. { return []; })
    { return { kind: "command", word, args }; }

Argument = String / Sum

DataItem = count:(@(Number / Reference) _ "*" _)? value:(String / Signed) { return { count: count ?? undefined, value }; }

Label = digits:$[0-9]+ { return Number(digits); }

Condition
  = "(" _ head:Comparison tail:(_ "." @("AND" / "OR") "." _ @Comparison)* _ ")"
    { return { comparisons: [head, ...tail.map(([, each]) => each)], connectives: tail.map(([word]) => word) }; }

Comparison
  = left:Sum _ "." relation:("EQ" / "NE" / "LT" / "LE" / "GT" / "GE") "." _ right:Sum { return { relation: RELATIONS[relation], left, right }; }

Sum = head:Product tail:(_ @[-+] _ @Product)* { return chain(head, tail); }

Product = head:Signed tail:(_ @("*" !"*" { return "*"; } / "/") _ @Signed)* { return chain(head, tail); }

Signed
  = "-" _ operand:Power { return { kind: "negate", operand }; }
  / ("+" _)? @Power

// Powers group from the left, like everything else.
Power = head:Atom tail:(_ "**" _ right:Exponent { return ["^", right]; })* { return chain(head, tail); }

Exponent = "-" _ operand:Atom { return { kind: "negate", operand }; } / Atom

Atom = Number / "(" _ @Sum _ ")" / Reference

// A variable, an element, a function or a minor word.
Reference = name:Name subscripts:(_ "(" _ @Sum|1.., Comma| _ ")")? { return { kind: "name", name, subscripts: subscripts ?? [] }; }

// In `1.OR.A` the point belongs to the operator.
Number
  = digits:$([0-9]+ ("." !([A-Z]+ ".") [0-9]*)? / "." [0-9]+) exponent:("E" [-+]? [0-9])?
    { return exponent ? error("GPL has no exponent notation; write the number out") : { kind: "number", value: Number(digits), digits }; }

String = "'" text:$("''" / [^'])* "'" { return { kind: "string", value: text.replaceAll("''", "'") }; }

Name = $([A-Z] NamePart*)

NamePart = [A-Z0-9]

Slash = _ "/" _

Comma = _ "," _

Blank = [ \t]+

_ = [ \t]*
