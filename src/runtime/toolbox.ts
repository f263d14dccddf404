import type { Bench } from "./bench.ts";
import { CamToolbox } from "./cam/tools.ts";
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
import { Board } from "./define/board.ts";
import { type Definitions, definitions } from "./define/index.ts";
import { Measures } from "./define/measures.ts";
import { Reshape } from "./define/reshape.ts";
import { Selection } from "./define/selection.ts";
import type { Move, PostWord } from "./drawing.ts";
import { Motion } from "./motion/motion.ts";
import { Dimensions } from "./drafting/dimensions.ts";
import { Drafting } from "./drafting/drafting.ts";
import { Symbols } from "./drafting/symbols.ts";
import { Stylist } from "./drafting/style.ts";

/** The sets of constructions of one run, each made when it is first used. */
export abstract class Toolbox extends CamToolbox {
  abstract readonly bench: Bench;
  private readonly stylist = new Stylist();
  private readonly made = new Map<unknown, object>();

  abstract record(item: Move | Omit<PostWord, "after">): void;

  get define(): Definitions {
    return this.bench.guarded(this.once(definitions, () => definitions(this.board)));
  }
  get reshape(): Reshape {
    return this.bench.guarded(this.once(Reshape, () => new Reshape(this.board)));
  }
  get motion(): Motion {
    return this.bench.guarded(this.once(Motion, () => new Motion(this.board, this)));
  }
  get entities(): Selection {
    return this.once(Selection, () => new Selection(this.board, (change) => this.motion.rebase(change)));
  }
  get measure(): Measures {
    return this.once(Measures, () => new Measures(this.board));
  }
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
    return this.once(kind, () => new kind(this.bench, this.stylist));
  }

  private once<T extends object>(key: unknown, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }

  private get board(): Board {
    return this.once(Board, () => new Board(this.bench));
  }

  /** For the end of a program, which must leave no move unfinished. */
  finish(): void {
    (this.made.get(Motion) as Motion | undefined)?.settle();
  }
}
