#!/usr/bin/env node
import { packageVersion } from "../datasets/package-files.js";

const args = process.argv.slice(2);

// Answered before yargs is loaded, which takes longer than Node itself does to start.
if (args.length === 1 && args[0] === "--version") console.log(packageVersion());
else process.exitCode = await (await import("./command-line.js")).runCommandLine(args);
