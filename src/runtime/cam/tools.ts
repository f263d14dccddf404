import { Contour } from "./contour.ts";
import { Features } from "./features.ts";
import { Fields } from "./fields.ts";
import { Layout } from "./layout.ts";
import { type CamHost, Part } from "./part.ts";
import { Setup } from "./setup.ts";
import { Solids } from "./solids.ts";
import { Systems } from "./systems.ts";
import { TextFiles } from "./text-files.ts";
import { Workbook } from "./workbook.ts";

/** The members of `Cad` for a CAM part, in which everything is known by a number. */
export interface CamTools {
  readonly contour: Contour;
  readonly features: Features;
  readonly layout: Layout;
  readonly systems: Systems;
  readonly solids: Solids;
  readonly setup: Setup;
  readonly fields: Fields;
  readonly textFiles: TextFiles;
  readonly workbook: Workbook;
}

function toolsFor(host: CamHost): CamTools {
  const [part, fields] = [new Part(host), new Fields(host)];
  return {
    contour: new Contour(part),
    features: new Features(part),
    layout: new Layout(host.bench),
    systems: new Systems(part),
    solids: new Solids(part),
    setup: new Setup(part),
    fields,
    textFiles: new TextFiles(host),
    workbook: new Workbook(host, fields),
  };
}

/** Makes them when the first is used. */
export abstract class CamToolbox implements CamTools {
  private camTools: CamTools | undefined;

  protected abstract camHost(): CamHost;

  get contour(): Contour {
    return this.cam.contour;
  }
  get features(): Features {
    return this.cam.features;
  }
  get layout(): Layout {
    return this.cam.layout;
  }
  get systems(): Systems {
    return this.cam.systems;
  }
  get solids(): Solids {
    return this.cam.solids;
  }
  get setup(): Setup {
    return this.cam.setup;
  }
  get fields(): Fields {
    return this.cam.fields;
  }
  get textFiles(): TextFiles {
    return this.cam.textFiles;
  }
  get workbook(): Workbook {
    return this.cam.workbook;
  }

  private get cam(): CamTools {
    return (this.camTools ??= toolsFor(this.camHost()));
  }
}
