import type { Bench } from "./bench.ts";
import { Circles } from "./construct/circles.ts";
import { Copies } from "./construct/copies.ts";
import { Corners } from "./construct/corners.ts";
import { Curves } from "./construct/curves.ts";
import { Edit } from "./construct/edit.ts";
import { Lines } from "./construct/lines.ts";
import { Planes } from "./construct/planes.ts";
import { Points } from "./construct/points.ts";
import { Query } from "./construct/query.ts";
import { Tags } from "./construct/tags.ts";
import { Unevaluated } from "./construct/unevaluated.ts";
import { Vectors } from "./construct/vectors.ts";
import { Views } from "./construct/views.ts";
import { Dimensions } from "./drafting/dimensions.ts";
import { Drafting } from "./drafting/drafting.ts";
import { Symbols } from "./drafting/symbols.ts";
import { Stylist } from "./drafting/style.ts";

/** The sets of constructions of one run, each made when it is first used. */
export abstract class Toolbox {
  abstract readonly bench: Bench;
  private readonly stylist = new Stylist();
  private readonly made = new Map<unknown, object>();

  get points(): Points {
    return this.tools(Points);
  }
  get lines(): Lines {
    return this.tools(Lines);
  }
  get circles(): Circles {
    return this.tools(Circles);
  }
  get corners(): Corners {
    return this.tools(Corners);
  }
  get curves(): Curves {
    return this.tools(Curves);
  }
  get vectors(): Vectors {
    return this.tools(Vectors);
  }
  get planes(): Planes {
    return this.tools(Planes);
  }
  get unevaluated(): Unevaluated {
    return this.tools(Unevaluated);
  }
  get copies(): Copies {
    return this.tools(Copies);
  }
  get edit(): Edit {
    return this.tools(Edit);
  }
  get drafting(): Drafting {
    return this.tools(Drafting);
  }
  get dimensions(): Dimensions {
    return this.tools(Dimensions);
  }
  get symbols(): Symbols {
    return this.tools(Symbols);
  }
  // These give numbers, for which nothing could stand after an error.
  get query(): Query {
    return this.unguarded(Query);
  }
  get tags(): Tags {
    return this.unguarded(Tags);
  }
  get views(): Views {
    return this.unguarded(Views);
  }

  private tools<T extends object>(kind: new (bench: Bench, stylist: Stylist) => T): T {
    return this.bench.guarded(this.unguarded(kind));
  }

  private unguarded<T extends object>(kind: new (bench: Bench, stylist: Stylist) => T): T {
    if (!this.made.has(kind)) this.made.set(kind, new kind(this.bench, this.stylist));
    return this.made.get(kind) as T;
  }
}
