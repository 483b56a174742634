// Prints the table of docs/performance.md. Name parts to run only those: `npm run bench -- floor`.

import { cpus } from 'node:os';
import { hostile, refusal } from './limits';
import { longest, map } from './map';
import { opening } from './opening';
import { page } from './page';
import { callcc, floor, others, peers, scaling } from './recording';
import { depth, searching, snapshots } from './seeking';

const PARTS = {
  peers,
  floor,
  snapshots,
  depth,
  searching,
  map,
  longest,
  scaling,
  others,
  callcc,
  refusal,
  hostile,
  opening,
  page,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part “${unknown}”. The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| measure | medians | result | target |\n| --- | --- | --- | --- |');
for (const name of names)
  for await (const { measure, seen, result, target, isMet } of PARTS[name]())
    console.log(`| ${measure} | ${seen} | ${result} | ${target}${isMet ? '' : ': **missed**'} |`);
