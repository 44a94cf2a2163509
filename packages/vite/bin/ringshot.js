#!/usr/bin/env node
// pnpm links only the commands of direct dependencies, so this package offers the server's too.
import { run } from '@ringshot/server/cli';

process.exitCode = await run(process.argv.slice(2));
