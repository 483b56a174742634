// The compiler of Fujii and Asai's Listing 8. The code of every expression finds the environment
// on top of the stack, and leaves the expression's value there instead.

import { impossible } from '../../../base/errors';
import { isPending, TEMPLATES } from '../../../runtime/control/pending';
import { featuresOf } from '../../../terms/features';
import type { Binder, Lambda, Match, Order, Program, Term } from '../../../terms/terms';
import { guardPosition } from '../../common/contract';
import { operandsOf, type Position } from '../../common/position';
import type { Settings } from '../../machine';
import { allButLast, consumingEnvironment, keepingEnvironment, newLabel } from './emit';
import { withOperands, place, type Emitted, type Surroundings, type Subterm } from './emit';
import type { CodeBlock, Instruction, Opcode } from './instruction';
import { link, type Linear } from './link';

export interface CompiledProgram {
  /** In the order of their addresses. */
  readonly instructions: readonly {
    readonly instruction: Instruction;
    readonly block: CodeBlock;
  }[];
  /** The code of each top-level expression, and of each lambda's body. */
  readonly forms: ReadonlyMap<Term, CodeBlock>;
  readonly functions: ReadonlyMap<Lambda, CodeBlock>;
  /** The code is the same either way: a call looks at what follows it. */
  readonly tailCalls: boolean;
  readonly hasTags: boolean;
}

export function compile(program: Program, { order, tailCalls }: Settings): CompiledProgram {
  const hasTags = program.raising !== undefined;
  const isDeferring = hasTags || featuresOf(program).has('labels');
  const pending = isDeferring ? Object.entries({ ...TEMPLATES, ...program.templates }) : [];
  return { ...new Compiler(order).compile(program, pending), tailCalls, hasTags };
}

class Compiler {
  private readonly waiting: { block: CodeBlock; items: Emitted[] }[] = [];
  private readonly functions = new Map<Lambda, CodeBlock>();
  private readonly levels = new Map<Binder, number>();
  private unnamed = 0;

  constructor(private readonly order: Order) {}

  /** `pending` are the functions in which control primitives leave work. */
  compile(
    { forms }: Program,
    pending: [string, Lambda][],
  ): Omit<CompiledProgram, 'tailCalls' | 'hasTags'> {
    const expressions = forms.filter((form) => form.kind === 'expression');
    const blocks = new Map<Term, CodeBlock>();
    const instructions: { instruction: Instruction; block: CodeBlock }[] = [];
    const linkWaiting = (): void => {
      for (const { block, items } of this.waiting)
        for (const instruction of link(block, this.flatten(items), instructions.length))
          instructions.push({ instruction, block });
      this.waiting.length = 0;
    };
    // The user's code takes the low addresses.
    for (const { kind, term } of forms.toSorted(
      (a, b) => Number(!a.term.span) - Number(!b.term.span),
    )) {
      const name = expressions.length > 1 ? `main${blocks.size + 1}` : 'main';
      if (kind === 'expression') blocks.set(term, this.block(term, 0, name));
      else if (term.kind === 'lambda') this.function(term, 0);
      linkWaiting();
    }
    for (const [name, lambda] of pending) this.function(lambda, 0, name);
    linkWaiting();
    return { instructions, forms: blocks, functions: this.functions };
  }

  /** The compilation scheme: one layer of a term. */
  private expand(term: Term, site: Surroundings): Emitted[] {
    const start = (operation: Opcode): Instruction => place(operation, term, site.context);
    const then = (subterm: Term, bound = site.bound): Subterm => ({
      subterm,
      context: site.context,
      bound,
    });
    const only = (part: Term): Position => ({ term, parts: [part], index: 0, passed: 0 });

    switch (term.kind) {
      case 'constant':
        return [start({ op: 'Const', term })];
      case 'variable':
        return [start({ op: 'Access', term, offset: this.offsetOf(term.binder, site) })];
      case 'lambda':
        return [start({ op: 'Closure', term, body: this.function(term, site.bound) })];
      case 'application': {
        const call: Opcode = { op: 'Call', term, order: this.order };
        const code = withOperands(term, operandsOf(term, this.order), site, call);
        if (!isPending(term) || term.operands.length > 0 || term.callee.kind !== 'variable')
          return code;
        // The name of a pending call is not shown, so its first instruction stands for the whole call.
        const offset = this.offsetOf(term.callee.binder, site);
        return code.with(0, start({ op: 'Access', term: term.callee, offset }));
      }
      case 'operation': {
        const operation: Opcode = { op: 'Op', term, order: this.order };
        if (term.operands.length === 0) return [start(operation)];
        return withOperands(term, operandsOf(term, this.order), site, operation);
      }
      case 'delimiter':
        return [start({ op: 'Reset', term, body: this.block(term.body, site.bound) })];
      case 'capture':
        return [
          start({
            op: 'Capture',
            term,
            body: this.block(term.body, this.declare([term.binder], site.bound)),
          }),
        ];

      // Extensions
      case 'global':
        return [start({ op: 'Global', term })];
      case 'if': {
        const [yes, no, end] = [newLabel(), newLabel(), newLabel()];
        return [
          ...keepingEnvironment(only(term.test), site, { op: 'Branch', term, targets: [yes, no] }),
          ...[{ label: yes }, then(term.consequent), { jump: end }],
          ...[{ label: no }, then(term.alternative), { label: end }],
        ];
      }
      case 'let': {
        const parts = term.bindings.map((binding) => binding.term);
        const binders = term.bindings.map((binding) => binding.binder);
        return [
          ...allButLast(term, parts, site),
          ...keepingEnvironment({ term, parts, index: parts.length - 1, passed: 0 }, site, {
            op: 'Bind',
            term,
          }),
          then(term.body, this.declare(binders, site.bound)),
        ];
      }
      case 'letrec': {
        const bound = this.declare(
          term.bindings.map((binding) => binding.binder),
          site.bound,
        );
        for (const { lambda } of term.bindings) if (lambda) this.function(lambda, bound);
        return [start({ op: 'LetRec', term }), then(term.body, bound)];
      }
      case 'sequence':
        return [
          ...term.effects.flatMap((effect, passed) =>
            keepingEnvironment({ ...only(effect), passed }, site, { op: 'Drop', term }),
          ),
          then(term.last),
        ];
      case 'match':
        return this.match(term, site);
      case 'assignment':
        return keepingEnvironment(only(term.term), site, { op: 'Assign', term });
      case 'abort':
        return consumingEnvironment(only(term.term), site, { op: 'Abort', term });
    }
  }

  private match(term: Match, site: Surroundings): Emitted[] {
    const cases = term.clauses.map((clause) => ({ ...clause, label: newLabel() }));
    const targets = cases.map(({ label }) => label);
    const end = newLabel();
    return [
      ...keepingEnvironment({ term, parts: [term.subject], index: 0, passed: 0 }, site, {
        op: 'Match',
        term,
        targets,
      }),
      ...cases.flatMap(({ label, binders, body }, index) => {
        const inner = { context: site.context, bound: this.declare(binders, site.bound) };
        const guard = guardPosition(term, index);
        const check = guard ? keepingEnvironment(guard, inner, { op: 'Guard', term, targets }) : [];
        return [{ label }, ...check, { subterm: body, ...inner }, { jump: end }];
      }),
      { label: end },
    ];
  }

  private function(lambda: Lambda, outer: number, name = lambda.name): CodeBlock {
    const bound = this.declare(
      lambda.rest ? [...lambda.parameters, lambda.rest] : lambda.parameters,
      outer,
    );
    const block = this.block(lambda.body, bound, name, lambda);
    this.functions.set(lambda, block);
    return block;
  }

  private block(
    body: Term,
    bound: number,
    name = `c${++this.unnamed}`,
    lambda?: Lambda,
  ): CodeBlock {
    const block = { name, function: lambda?.name ?? lambda?.partOf, instruction: null };
    const ending = lambda ? [place({ op: 'Return', term: body }, null, null)] : [];
    this.waiting.push({ block, items: [{ subterm: body, context: null, bound }, ...ending] });
    return block;
  }

  private offsetOf(binder: Binder, { bound }: Surroundings): number {
    return bound - 1 - (this.levels.get(binder) ?? impossible(`${binder.name} is not bound`));
  }

  /** Returns how many names are bound once these are. */
  private declare(binders: readonly Binder[], bound: number): number {
    binders.forEach((binder, i) => this.levels.set(binder, bound + i));
    return bound + binders.length;
  }

  /** Expands until only instructions are left. A long `cond` is a deep term, so this does not recurse. */
  private flatten(items: readonly Emitted[]): Linear[] {
    const linear: Linear[] = [];
    const pending = items.toReversed();
    for (let item = pending.pop(); item; item = pending.pop()) {
      if ('subterm' in item)
        for (const part of this.expand(item.subterm, item).reverse()) pending.push(part);
      else linear.push(item);
    }
    return linear;
  }
}
