// What passes need to know of the methods of `Cad`'s members. `member.*` stands for all that are not listed.

/** The types of entity, as far as they can be told before a run. A circle may be an arc. */
export const ENTITY_TYPES = [
  "point",
  "line",
  "circle",
  "conic",
  "spline",
  "vector",
  "plane",
  "text",
  "annotation",
  "group",
  "string",
  "array",
  "kept",
  "view",
] as const;

const building = (
  about: string,
  ...makes: string[]
): { about: string; draws: true; evaluates: true; makes: string[] } => ({
  about,
  draws: true,
  evaluates: true,
  makes,
});

const gathering = (about: string, ...makes: string[]): { about: string; draws: true; makes: string[] } => ({
  about,
  draws: true,
  makes,
});

const ANY = [...ENTITY_TYPES];

export const TOOL_OPERATIONS = {
  "points.*": building("constructing this point", "point"),
  "lines.*": building("constructing this line", "line"),
  "circles.*": building("constructing this circle", "circle"),
  "corners.fillet": building("a fillet", "circle"),
  "corners.chamfer": building("a chamfer", "line"),
  "corners.trim": building("trimming"),
  "curves.*": building("a conic with these ends", "conic"),
  "curves.fromEquation": building("a conic by its equation", "conic", "circle"),
  "curves.spline": building("a spline that is fitted this way", "spline"),
  "curves.string": building("a string", "string"),
  "curves.composite": gathering("a composite curve", "group"),
  "vectors.*": building("constructing this vector", "vector"),
  "planes.*": building("constructing this plane", "plane"),
  "unevaluated.*": gathering("this surface, solid or space curve", "kept"),
  "unevaluated.pattern": gathering("a pattern from the library", "kept"),
  "unevaluated.instance": gathering("a template", "kept"),
  "unevaluated.template": gathering("a template", "group"),
  "copies.grid": gathering("an array", "array"),
  "copies.ring": gathering("an array", "array"),
  /** Of one entity it makes another of that type. */
  "copies.mirrored": gathering("mirroring", "group"),
  "copies.projected": building("projecting", "group"),
  "copies.magnified": building("a magnified detail", "group"),
  "edit.*": { about: "this change to an entity" },
  "edit.define": gathering("defining entities from an array"),
  "edit.group": { about: "a group", makes: ["group"] },
  "query.*": { about: "this question about an entity" },
  "query.attribute": { about: "this question about an entity", pure: true },
  "query.parameters": { about: "the parameters of a curve", evaluates: true },
  "query.withSerial": { about: "sequence numbers", makes: ANY },
  "tags.*": { about: "names and attributes of entities" },
  "tags.named": { about: "names and attributes of entities", makes: ANY },
  "views.*": { about: "working in other views", makes: ["view"] },
  "drafting.set": { about: "drafting settings" },
  "drafting.rescale": { about: "drafting settings" },
  "drafting.note": building("a note that is set this way", "text"),
  "drafting.label": building("a label", "annotation"),
  "drafting.centreLine": gathering("a centre line", "annotation"),
  "drafting.hatch": gathering("section lining", "annotation"),
  "dimensions.*": building("a dimension", "annotation"),
  "symbols.*": building("a drafting symbol", "annotation", "group"),
  "define.*": building("this definition", ...ANY),
  "define.setNoteStyle": { about: "the style of notes" },
  "reshape.*": { about: "this change to an entity", makes: ANY },
  "entities.*": { about: "this setting or change" },
  "measure.*": { about: "this measurement" },
  "motion.*": { about: "tool motion", makes: ANY },
  "dialog.*": { about: "this prompt", makes: ANY },
  "channels.*": { about: "reading or writing a file" },
  "sheet.*": { about: "editing a given drawing" },
  "saved.*": { about: "saving values under a name that is worked out" },
} as const;
