// Fujii and Asai's virtual machine (Figures 2 and 3), which compiles a program and runs the
// instructions.
//
// A state ⟨c, s, t, m⟩ is the code still to run, the stack that it works on, a trail and a
// metacontinuation. The trail holds the callers of resumed continuations, and the metacontinuation
// holds what waits outside each delimiter. step.ts has the transitions, and contexts.ts has t and
// m.

import { FAMILIES } from '../../common/families';
import type { Engine, Machine } from '../../machine';
import { WITH_TAGS } from '../../../terms/features';
import { compile, type CompiledProgram } from './compile';
import { VM_CONTEXTS } from './contexts';
import { codeEngine, withStretches } from './engine';
import { listingOf, type CodeListing } from './listing';
import { vmPhrases } from './phrases';
import { VM_RULES, type VmRules } from './rules';
import { LABELS, vmPicture, type Labels } from './view';

export const vm: Machine = {
  id: 'vm',
  name: 'Virtual machine',
  summary: 'Compiled code with a stack, a trail and a metacontinuation',
  source: 'Fujii & Asai 2021, Figures 2 and 3',
  family: FAMILIES.compiling,
  heeds: ['tailCalls'],
  features: WITH_TAGS,

  load(program, settings, world) {
    const compiled = compile(program, settings);
    return vmEngine(compiled, listingOf(compiled, world), VM_RULES, LABELS);
  },
};

/** `vm-dump` is the same engine, with its own names for the rules and the registers. */
export function vmEngine(
  compiled: CompiledProgram,
  listing: CodeListing,
  rules: VmRules,
  labels: Labels,
): Engine {
  const [picture, phrases] = [vmPicture(listing, labels), vmPhrases(labels.meta)];
  const design = { contexts: VM_CONTEXTS, rules, picture, phrases };
  return withStretches(codeEngine(design, compiled, listing), compiled);
}
