// Random ML programs, made by running the rules of `answer-types` backwards from a wanted type.
// Now and then the maker slips, and makes a part at other types, so some programs are ill-typed.

import fc from 'fast-check';

const BASES = ['int', 'string', 'bool', 'int list'];
const CONSTANTS = {
  int: ['1', '2'],
  string: ['"a"', '""'],
  bool: ['true', 'false'],
  'int list': ['[3]', '[4; 5]'],
};
/** Each fails when it runs on a value of another type. */
const OPERATORS = { int: '+', string: '^', bool: '&&', 'int list': '@' };
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** `{ source, order, hasSlip }`. A program without a slip has a type. */
export const typedPrograms = fc.noShrink(
  fc
    .tuple(
      fc.infiniteStream(fc.noBias(fc.nat(9999))),
      fc.constantFrom('left-to-right', 'right-to-left'),
    )
    .map(([numbers, order]) => new Maker(numbers, order).program()),
);

class Maker {
  hasSlip = false;
  names = 0;

  constructor(numbers, order) {
    this.below = (bound) => numbers.next().value % bound;
    this.order = order;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  base() {
    return this.pick(BASES);
  }

  type() {
    if (this.below(4) > 0) return this.base();
    const [parameter, before, result, after] = [0, 1, 2, 3].map(() => this.base());
    return { parameter, before, result, after };
  }

  program() {
    const scope = [];
    let source = '';
    for (let i = this.below(3); i > 0; i--) {
      const [name, type] = [this.name(), this.type()];
      source += `let ${name} = reset (fun () -> ${this.delimited(type, scope, 2)}) ;;\n`;
      scope.push({ name, type });
    }
    const type = this.base();
    source += `(${this.reset(this.delimited(type, scope, 4))}) ${OPERATORS[type]} ${CONSTANTS[type][0]} ;;\n`;
    source += this.delimited(this.base(), scope, 2);
    return { source, order: this.order, hasSlip: this.hasSlip };
  }

  name() {
    return `x${this.names++}`;
  }

  reset(body) {
    return this.pick([`reset (fun () -> ${body})`, `⟨${body}⟩`, `prompt (fun _ -> ${body})`]);
  }

  /** The body of a delimiter that returns `after`. */
  delimited(after, scope, size) {
    const type = this.below(2) ? after : this.base();
    return this.term(type, type, after, scope, size);
  }

  term(type, before, after, scope, size) {
    if (this.below(50) === 0) {
      this.hasSlip = true;
      [type, before, after] = [type, before, after].with(this.below(3), this.base());
    }
    const forms = [
      ...(same(before, after) ? this.values(type, after, scope, size) : []),
      ...(size > 0 ? this.compounds(type, before, after, scope, size - 1) : []),
    ];
    if (size > 0 || forms.length === 0)
      forms.push(...this.captures(type, before, after, scope, size - 1));
    return `(${this.pick(forms)()})`;
  }

  values(type, answer, scope, size) {
    const forms = scope
      .filter((each) => same(each.type, type))
      .map(
        ({ name }) =>
          () =>
            name,
      );
    const x = this.name();
    if (typeof type === 'string') forms.push(() => this.pick(CONSTANTS[type]));
    else {
      const inner = [...scope, { name: x, type: type.parameter }];
      forms.push(
        () => `fun ${x} -> ${this.term(type.result, type.before, type.after, inner, size - 1)}`,
      );
    }
    if (size <= 0) return forms;
    const part = (wanted) => this.term(wanted, answer, answer, scope, size - 1);
    const use = (wanted) => `${x} ${part(wanted)}`;
    return [
      this.pick(forms),
      () => this.reset(this.delimited(type, scope, size - 1)),
      () => `let ${x} y = y in ${use('int')} + 1; ${use(type)}`,
      () => `let ${x} = ref ${part(type)} in ${x} := ${part(type)}; !${x}`,
      () => `for _ = 1 to 2 do ${part('int')} + 1 done; ${part(type)}`,
      () => `List.fold_left (fun _ _ -> ${part(type)}) ${part(type)} [1; 2]`,
      () => `match 1 with _ when ${part('bool')} -> ${part(type)} | _ -> ${part(type)}`,
    ];
  }

  captures(type, before, after, scope, size) {
    const k = this.name();
    const call = () => `${k} ${this.term(type, after, after, scope, size)}`;
    const use = typeof before === 'string' ? ` ${OPERATORS[before]} ${CONSTANTS[before][0]}` : '';
    const body = () =>
      this.delimited(after, [...scope, { name: k, takes: type, gives: before }], size);
    return [
      () => `shift ${k} -> ${body()}`,
      () => `shift (fun ${k} -> ${body()})`,
      () => `shift ${k} -> ${call()}${use}; ${body()}`,
      () => `shift (function ${k} -> ${call()}${use}; ${body()})`,
      () => `abort ${this.term(after, after, after, scope, size)}`,
    ];
  }

  compounds(type, before, after, scope, size) {
    const [x, other, middle] = [this.name(), this.type(), this.pick([before, after, this.base()])];
    const first = (wanted) => this.term(wanted, middle, after, scope, size);
    const second = (wanted, inner = scope) => this.term(wanted, before, middle, inner, size);
    const operands = (left, right) =>
      this.order === 'left-to-right' ? [first(left), second(right)] : [second(left), first(right)];
    const bound = [...scope, { name: x, type: other }];
    const called = { parameter: other, before, result: type, after: middle };
    const forms = [
      () => `let ${x} = ${first(other)} in ${second(type, bound)}`,
      () => `match ${first(other)} with ${x} -> ${second(type, bound)}`,
      () => `${first(other)}; ${second(type)}`,
      () => `if ${first('bool')} then ${second(type)} else ${second(type)}`,
      () => `fst (${operands(type, other).join(', ')})`,
      () => `${first(other)} |> ${this.term(called, middle, middle, scope, size)}`,
      () => {
        const between = this.term(other, middle, middle, scope, size);
        if (this.order === 'left-to-right') return `${first(called)} ${between}`;
        return `${this.term(called, middle, middle, scope, size)} ${first(other)}`;
      },
    ];
    if (type === 'int list') forms.push(() => `[${operands('int', 'int').join('; ')}]`);
    if (typeof type === 'string' && type !== 'bool')
      forms.push(...Array(4).fill(() => operands(type, type).join(` ${OPERATORS[type]} `)));
    // The result of a continuation is used, so that one of the wrong type fails.
    for (const { name, takes, gives } of scope.filter((each) => each.takes)) {
      const use = typeof gives === 'string' ? ` ${OPERATORS[gives]} ${CONSTANTS[gives][0]}` : '';
      forms.push(...Array(6).fill(() => `${name} ${first(takes)}${use}; ${second(type)}`));
    }
    return forms;
  }
}
