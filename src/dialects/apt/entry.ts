import type { Dialect } from "../dialect.ts";
import { ncl } from "../ncl/entry.ts";

export const apt: Dialect = {
  ...ncl,
  name: "apt",
  title: "APT",
  extensions: [".apt"],
  // Only sequence numbers tell it from NCL. They count, so that with NCL's own signs this comes out ahead.
  signs: new RegExp(`${ncl.signs.source}|(?<=^.{71} )[A-Z ]{0,7}\\d{1,8}$`, "gim"),
  requires: /^(.{71} [A-Z ]{0,7}\d{1,8} *\n){2}/im,
  module: () => import("./index.ts"),
};
