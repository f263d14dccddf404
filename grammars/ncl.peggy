// One NCL statement, joined from its lines, in upper case and without blanks outside strings.
// Trees: src/dialects/ncl/ast.ts. options.wordFor gives the vocabulary word that a name stands for, if any.

{{
  const chain = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "arithmetic", operator, left, right }), head);
  const logic = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "logic", operator, left, right }), head);
  const RELATIONS = { EQ: "=", NE: "<>", LT: "<", LE: "<=", GT: ">", GE: ">=" };
}}

Line = label:(@Label [:)])? statement:(Statement / !. { return { kind: "contin" }; }) { return { label: label ?? undefined, statement }; }

Statement
  = "IF" condition:Condition rest:Consequence { return rest.labels ? { kind: "bySign", value: condition, ...rest } : { kind: "if", condition, ...rest }; }
  / "ELSEIF" condition:Condition "THEN" { return { kind: "elseif", condition }; }
  / word:("ELSE" / "ENDIF" / "LOOPST" / "LOOPND" / "TERMAC") !. { return { kind: word.toLowerCase() }; }
  / "DO/" label:Label "," counter:Reference "=" from:Sum "," to:Sum step:("," "INCR,"? @Sum)?
    { return { kind: "do", label, counter, from, to, step: step ?? undefined }; }
  / name:Name "=MACRO" parameters:("/" @Binding|.., ","|)? !. { return { kind: "macro", name, parameters: parameters ?? [] }; }
  / Action

Consequence
  = "THEN" !. { return {}; }
  / labels:Label|3, ","| !. { return { labels }; }
  / label:(!Word @Label) !. { return { action: { kind: "jump", label } }; }
  / ","? action:Action { return { action }; }

// Real programs also write (A)'AND'(B), with no parentheses round the whole.
Condition = head:Parenthesised tail:(Connective Parenthesised)* { return logic(head, tail); }

Action
  = "JUMPTO/" label:Label { return { kind: "jump", label }; }
  / word:("CONTIN" / "UNDO" / "FINI") !. { return { kind: word.toLowerCase() }; }
  / "CALL/" name:(Name / '"' @Name '"') bindings:("," @Binding)* { return { kind: "call", name, bindings }; }
  / "ON/ERROR,THEN," label:Label quiet:(",NOWARN" / ",WARN")? { return { kind: "onError", label, warns: quiet !== ",NOWARN" }; }
  / "*"+ word:StarWord args:("/" @Arguments)? { return { kind: "command", word: `*${word}`, args: args ?? [] }; }
  / "*"+ @Action
  / target:Reference "=" word:Word &{ return word === "DISTF"; } "/" args:Arguments
    { return { kind: "assign", target, value: { kind: "function", word, args } }; }
  / @Definition !.
  / target:Reference "=" value:Value !. { return { kind: "assign", target, value }; }
  / target:(@Reference "=")? before:(@Major "," &(Major ("/" / "," / !.)))* word:Major args:("/" @Arguments / "," @Arguments / !. { return []; })
    { return { kind: "command", word, args, target: target ?? undefined, before }; }
  / data:Reference !. { return { kind: "command", word: "", args: [data] }; }

StarWord = word:Name &{ return options.isStarWord(word); } !"=" { return word; }

// It may also be a macro's parameter, or the name of a DATA statement.
Major = name:Name { return options.wordFor(name) ?? name; }

Definition = target:(@Reference "=")? word:Word "/" args:(&{ return word === "DATA"; } @Stored / Arguments)
  { return { kind: "command", word, args, target: target ?? undefined }; }

Binding = name:Name value:("=" @Value)? { return { name, value: value ?? undefined }; }

// KEY=value is read as two arguments. An argument may be left empty.
Arguments = items:Argument|1.., [,=]| { return items.filter(Boolean); }

Stored = items:(word:Word &"/" { return { kind: "word", word }; } / Argument)|1.., [,=/]| { return items; }

Argument
  = prefix:$[A-Z0-9_#]+ "*" &([,)] / !.) { return { kind: "wildcard", prefix }; }
  / Value
  / Seed { return undefined; }
  / "" { return { kind: "empty" }; }

// Where on a curve or surface a search starts. Nothing that is computed here needs it.
Seed = "[" Sum ("," Sum)? "]"

// 'AND' and 'OR' have one rank and are read from the left.
Value = head:Negation tail:(Connective Negation)* { return logic(head, tail); }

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

Part = of:Atom part:("[" first:Sum rest:(":" last:Sum? { return { kind: "substring", last: last ?? undefined }; } / "," Sum { return null; } / "" { return { kind: "item" }; }) "]" { return rest && { ...rest, first }; })?
  { return part ? { ...part, of } : of; }

Atom
  = Number
  / '"' text:$('""' / [^"])* '"' { return { kind: "string", value: text.replaceAll('""', '"') }; }
  / Parenthesised
  / word:Word args:("(" @Arguments ")")? { return args ? { kind: "function", word, args } : { kind: "word", word }; }
  / Slice
  / Reference

Parenthesised = "(" @(definition:Definition { return { kind: "nest", definition }; } / Value) ")"

Slice
  = name:Name "(ALL)" { return { kind: "slice", name }; }
  / name:Name &HoldsThru "(" from:(!"THRU," @Sum ",")? "THRU," to:("ALL" { return null; } / Sum) step:Step? ")"
    { return { kind: "slice", name, from: from ?? undefined, to: to ?? undefined, step: step ?? undefined }; }

// A look ahead that parses nothing, or nested subscripts would each be read twice.
HoldsThru = "(" (!"THRU," (Nested / [^()]))* "THRU,"

Nested = "(" (Nested / [^()])* ")"

Step = ",DECR," operand:Sum { return { kind: "negate", operand }; } / "," "INCR,"? @Sum

Reference = name:Name subscript:("(" @Sum ")")? { return { kind: "name", name, subscript: subscript ?? undefined }; }

Word = name:Name &{ return options.wordFor(name) !== undefined; } { return options.wordFor(name); }

// An angle may be written in degrees, minutes and seconds.
Number = digits:Digits minutes:("'" @Digits)? seconds:("^" @Digits)?
  { return { kind: "number", value: Number(digits) + (minutes ?? 0) / 60 + (seconds ?? 0) / 3600, digits }; }

// A name may start with a digit, so a number is only what no letter follows.
Digits = $([0-9]+ "." !([A-Z]+ ".") [0-9]* / "." [0-9]+ / [0-9]+ ![A-Z_])

// NCL itself starts the names of some texts with @.
Name = $([#@]? [0-9]* [A-Z_] [A-Z0-9_]*)

Label = $[A-Z0-9_]+
