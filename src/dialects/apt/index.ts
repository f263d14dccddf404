// Classic APT, where it agrees with NCL.
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram } from "../dialect.ts";
import { POST_WORDS } from "../ncl/forms/motion.ts";
import { loadProgram } from "../ncl/load.ts";

export { statements } from "../ncl/index.ts";

/** All else that NCL reserves is free for names. APT's DOTF does not normalise as NCL's does, so it is not here. */
const WORDS = new Set([
  ...POST_WORDS,
  ...`ABSF ALL ARC AT ATAN2F ATANF ATANGL AUTOPS AVOID BORE CALL CANON CCLW CENTER CIRCLE CLPRNT CLW CONST CONTIN COPY COSF CROSS CUT
    CUTTER DECR DEEP DISTF DNTCUT DRILL DWELL EXPF FACE FEDRAT FEDTO FINI FLOOD FROM GO GOBACK GODLTA GODOWN GOFWD GOLFT GORGT GOTO
    GOUP HIGH IF IN INCHES INCR INDEX INDIRP INDIRV INTOF INVERS IPM IPR JUMPTO LARGE LATHE LEFT LENGTH LINE LINEAR LNTHF LOGF LOOPND
    LOOPST LOW MACRO MATRIX MAXDP MILL MINUS MIRROR MIST MM MMPM MMPR MODIFY MULTAX NEGX NEGY NEGZ NOMORE NOPOST NOPS NUMF NUMPTS
    OBTAIN OFF OMIT ON OUT PARLEL PAST PATERN PERPTO PLANE PLUS POCKET POINT POSX POSY POSZ PRINT PSIS RADIUS RANDOM RAPID RAPTO REAM
    REFSYS RESERV RETAIN RIGHT RPM SAME SCALE SFM SINF SMALL SRFVCT SYN TANF TANTO TAP TERMAC THICK THRU TIMES TLAXIS TLLFT TLOFPS
    TLON TLONPS TLRGT TO TOLER TRACUT TRANSL UNIT UNITS VECTOR XAXIS XLARGE XSMALL XYROT YAXIS YLARGE YSMALL YZROT ZLARGE ZSMALL
    ZSURF ZXROT`.split(/\s+/),
]);

const CARD_WIDTH = 72;

export const load = (source: SourceFile, workspace: Workspace): LoadedProgram =>
  loadProgram(source, workspace, {
    vocabulary: (name) => (WORDS.has(name) ? name : name === "SQRTF" ? "SQRT" : undefined),
    // Columns 73 to 80 hold a card's sequence number. A longer line never was a card.
    prepare: (file) => ({
      ...file,
      text: file.text.replace(/^.{73,}$/gm, (line) =>
        /^[\w ]{1,8}\s*$/.test(line.slice(CARD_WIDTH)) && line[CARD_WIDTH - 1] === " "
          ? line.slice(0, CARD_WIDTH)
          : line,
      ),
    }),
  });
