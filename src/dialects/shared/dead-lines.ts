/** The lines that follow one that `leaves` for good, up to the next at which control `resumes` from elsewhere. */
export function* linesAfterJumps<Line>(
  lines: readonly Line[],
  leaves: (line: Line) => boolean,
  resumes: (line: Line) => boolean,
): Generator<Line> {
  let dead = false;
  for (const line of lines) {
    dead &&= !resumes(line);
    if (dead) yield line;
    dead ||= leaves(line);
  }
}
