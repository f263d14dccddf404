// ILISP's lists, atoms and comments. Any text parses: a fault becomes a node, so that one never hides the next.

{
  let depth = 0;
  const token = (kind, more) => ({ kind, start: range().start, end: range().end, ...more });
}

File = _ @(@(Form / Stray) _)*

Form = Comment / List / Quoted / Text / Word

Stray = ")" { return token("stray"); }

List = "(" Deeper _ items:(@Form _)* closer:")"? { depth--; return token("list", { items, closed: closer !== null }); }

Quoted = "'" Deeper _ form:(List / Quoted / Text / Word)? { depth--; return token("quoted", { form }); }

Deeper = "" { if (++depth > options.maxNesting) error(options.tooDeep); }

Text = '"' text:$([^"\\] / "\\" .?)* closer:'"'? { return token("text", { text, closed: closer !== null }); }

Comment = ";" text:$[^\n]* { return token("comment", { text }); }

Word = text:$[^()'"; \t\n\r\f\u00A0]+ { return token("word", { text }); }

_ = [ \t\n\r\f\u00A0]*
