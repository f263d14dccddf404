#!/usr/bin/env node
import { loadCommand } from "../dist/src/cli/start.js";

await loadCommand().main(process.argv.slice(2));
