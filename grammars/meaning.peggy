// What a statement form means, as a call of the runtime. src/dialects/shared/meaning.ts describes it.
Meaning = name:$[A-Za-z.]+ "(" args:Items ")" results:(_ "->" _ @Place|1.., Comma|)? { return { name, args, results: results ?? ["="] }; }

Items = _ @Item|.., Comma| _
Item
  = "..." of:Either { return { kind: "spread", of }; }
  / stars:$"*"+ of:Either { return { kind: "rounds", group: stars.length - 1, of }; }
  / Either

Either = ways:Value|1.., _ "|" _| { return ways.length === 1 ? ways[0] : { kind: "either", ways }; }

Value
  = "[" items:Items "]" { return { kind: "list", items }; }
  / "{" _ entries:Entry|1.., Comma| _ "}" { return { kind: "options", entries }; }
  / '"' value:$[^"]* '"' { return { kind: "constant", value }; }
  / digits:$[0-9]+ { return { kind: "constant", value: Number(digits) }; }
  / word:("true" / "false") ![a-z] { return { kind: "constant", value: word === "true" }; }
  / name:Name "(" args:Items ")" { return { kind: "call", name, args }; }
  / name:Name { return { kind: "slot", name }; }

Entry = name:Name value:(_ ":" _ @Item)? { return [name, value ?? { kind: "slot", name }]; }
Place = "=" / Name
Name = $[A-Za-z0-9_]+
Comma = _ "," _
_ = " "*
