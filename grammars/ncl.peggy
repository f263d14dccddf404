// One NCL statement, joined from its lines, in upper case and without blanks outside strings.
// Trees: src/dialects/ncl/ast.ts. options.wordFor gives the vocabulary word that a name stands for, if any.

{{
  const chain = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "arithmetic", operator, left, right }), head);
  const RELATIONS = { EQ: "=", NE: "<>", LT: "<", LE: "<=", GT: ">", GE: ">=" };
}}

Line = label:(@Label [:)])? statement:(Statement / !. { return { kind: "contin" }; }) { return { label: label ?? undefined, statement }; }

Statement
  = "IF" condition:Condition "THEN" !. { return { kind: "if", condition }; }
  / "IF" condition:Condition labels:Label|3, ","| !. { return { kind: "bySign", value: condition, labels }; }
  / "IF" condition:Condition label:(!Word @Label) !. { return { kind: "if", condition, action: { kind: "jump", label } }; }
  / "IF" condition:Condition ","? action:Action { return { kind: "if", condition, action }; }
  / "ELSEIF" condition:Condition "THEN" { return { kind: "elseif", condition }; }
  / word:("ELSE" / "ENDIF" / "LOOPST" / "LOOPND" / "TERMAC") !. { return { kind: word.toLowerCase() }; }
  / "DO/" label:Label "," counter:Reference "=" from:Sum "," to:Sum step:(",INCR," @Sum)?
    { return { kind: "do", label, counter, from, to, step: step ?? undefined }; }
  / name:Name "=MACRO" parameters:("/" @Binding|.., ","|)? !. { return { kind: "macro", name, parameters: parameters ?? [] }; }
  / Action

// Real programs also write (A)'AND'(B), with no parentheses round the whole.
Condition = head:Parenthesised tail:(Connective Parenthesised)* { return tail.reduce((left, [operator, right]) => ({ kind: "logic", operator, left, right }), head); }

Action
  = "JUMPTO/" label:Label { return { kind: "jump", label }; }
  / word:("CONTIN" / "UNDO" / "FINI") !. { return { kind: word.toLowerCase() }; }
  / "CALL/" name:Name bindings:("," @Binding)* { return { kind: "call", name, bindings }; }
  / "*"+ word:Name args:("/" @Arguments)? { return { kind: "command", word: `*${word}`, args: args ?? [] }; }
  / Definition
  / target:Reference "=" value:Value { return { kind: "assign", target, value }; }
  / name:Name args:("/" @Arguments / "," @Arguments / !. { return []; }) { return { kind: "command", word: options.wordFor(name) ?? name, args }; }

Definition = target:(@Reference "=")? word:Word "/" args:Arguments { return { kind: "command", word, args, target: target ?? undefined }; }

Binding = name:Name value:("=" @Value)? { return { name, value: value ?? undefined }; }

// KEY=value is read as two arguments. An argument may be left empty.
Arguments = items:(Value / "" { return { kind: "empty" }; })|1.., [,=]| { return items; }

// 'AND' and 'OR' have one rank and are read from the left.
Value = head:Negation tail:(Connective Negation)* { return tail.reduce((left, [operator, right]) => ({ kind: "logic", operator, left, right }), head); }

Connective = "'" @("AND" / "OR") "'" / "." @("AND" / "OR") "."

Negation
  = ("'NOT'" / ".NOT.") operand:Negation { return { kind: "not", operand }; }
  / left:Joined test:(Relation Joined)? { return test ? { kind: "compare", relation: test[0], left, right: test[1] } : left; }

Relation = ['.] word:("EQ" / "NE" / "LT" / "LE" / "GT" / "GE") ['.] { return RELATIONS[word]; }

Joined = parts:Sum|1.., "&"| { return parts.length === 1 ? parts[0] : { kind: "join", parts }; }

Sum = head:Product tail:([-+] Product)* { return chain(head, tail); }

Product = head:Signed tail:(("*" !"*" { return "*"; } / "/") Signed)* { return chain(head, tail); }

Signed
  = "-" operand:Power { return { kind: "negate", operand }; }
  / "+"? @Power

// Powers group from the left.
Power = head:Part tail:("**" right:Exponent { return ["^", right]; })* { return chain(head, tail); }

Exponent = "-" operand:Part { return { kind: "negate", operand }; } / Part

Part = of:Atom range:("[" @Sum ":" @Sum? "]")? { return range ? { kind: "substring", of, first: range[0], last: range[1] ?? undefined } : of; }

Atom
  = Number
  / '"' text:$('""' / [^"])* '"' { return { kind: "string", value: text.replaceAll('""', '"') }; }
  / Parenthesised
  / word:Word args:("(" @Value|1.., ","| ")")? { return args ? { kind: "function", word, args } : { kind: "word", word }; }
  / Reference

Parenthesised = "(" @(definition:Definition { return { kind: "nest", definition }; } / Value) ")"

Reference = name:Name subscript:("(" @Sum ")")? { return { kind: "name", name, subscript: subscript ?? undefined }; }

Word = name:Name &{ return options.wordFor(name) !== undefined; } { return options.wordFor(name); }

// A name may start with a digit, so a number is only what no letter follows.
Number
  = digits:$([0-9]+ "." !([A-Z]+ ".") [0-9]* / "." [0-9]+ / [0-9]+ ![A-Z_]) { return { kind: "number", value: Number(digits), digits }; }

Name = $("#"? [0-9]* [A-Z_] [A-Z0-9_]*)

Label = $[A-Z0-9_]+
